create function app_private.read_number(typed text, is_money boolean, locale jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_shape constant text := '^[+-]?(([0-9]+|[1-9][0-9]{0,2}((,[0-9]{3})+|( [0-9]{3})+))(\.[0-9]+)?|\.[0-9]+)$';
  v_with_point numeric;
  v_with_comma numeric;
  v_mark text;
begin
  if length(typed) > 50 then
    return app_private.flawed('number');
  end if;
  -- Arabic has separators of its own, which mean the same in every country.
  if typed ~ '[\u066b\u066c]' then
    typed := translate(typed, E'\u066b\u066c', '.,');
    locale := '{"country": "US"}';
  end if;
  if is_money then
    typed := regexp_replace(typed, '^([+-]?)[$€£¥₹₱₫₴] ?| ?[$€£¥₹₱₫₴]$', '\1');
  end if;

  if typed ~ v_shape then
    v_with_point := translate(typed, ', ', '');
  end if;
  if translate(typed, '.,', ',.') ~ v_shape then
    v_with_comma := translate(typed, ',. ', '.');
  end if;
  if v_with_point is distinct from v_with_comma then
    v_mark := (app_private.country_format(locale)).decimal_mark;
  end if;

  -- Both readings exist only with three digits after the separator, and no amount of money has three decimals.
  if is_money and v_with_point <> v_with_comma
    and v_mark is distinct from (case when abs(v_with_point) > abs(v_with_comma) then '.' else ',' end)
  then
    return app_private.flawed('ambiguous_money', format('%s / %s', translate(typed, '.,', ''),
      translate(round(translate(typed, ',', '.')::numeric, 2)::text, '.', coalesce(v_mark, '.'))));
  end if;

  -- A decimal point is understood everywhere, but where commas group thousands "1,50" may be a slip for "1,500".
  if v_mark = '.' then
    v_with_comma := null;
  elsif v_mark is null and v_with_point <> v_with_comma then
    return app_private.flawed('ambiguous_number');
  end if;
  return case
    when coalesce(v_with_comma, v_with_point) is null then app_private.flawed('number')
    else app_private.accepted(coalesce(v_with_comma, v_with_point))
  end;
end;
$$;

comment on function app_private.read_number is 'Reads a typed number by the decimal mark of the locale''s country.';
