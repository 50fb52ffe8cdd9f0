create function app_private.choice_key(label text) returns text
language sql immutable as $$
  select regexp_replace(app_private.fold_text(label), '\s*([,;\n])\s*|"', '\1', 'g');
$$;

-- What cell_answer needs to know of a question and of its whole column.
create function app_private.column_reading(
  field jsonb, rows jsonb, numbers integer[], index integer, calendar jsonb
) returns jsonb
language plpgsql stable as $$
begin
  return jsonb_build_object('type', field -> 'type') || case field ->> 'type'
    -- From each spelling to its choice's value, or to null where it fits several.
    when 'choice' then (
      select jsonb_build_object('multiple', field -> 'multiple',
        'labels', coalesce(jsonb_object_agg(l.key, l.value), '{}'),
        'mostPieces', coalesce(max(cardinality(regexp_split_to_array(l.key, '[,;\n]'))), 1))
      from (
        select app_private.choice_key(n #>> '{}'),
          case when min(c.item ->> 'value') = max(c.item ->> 'value') then min(c.item ->> 'value') end
        from app_private.json_items(field -> 'choices') c, jsonb_path_query(
          jsonb_build_array(c.item -> 'value', c.item -> 'label'), 'strict $.** ? (@.type() == "string")') n
        group by 1) l (key, value))
    -- Dates that lost their format are counts of days. Among typed dates, 30401 may as well be 3/04/01.
    when 'date' then (
      select jsonb_strip_nulls(jsonb_build_object('dayZero', case when bool_and(c ~ '^[1-6][0-9]{4}(\.[0-9]+)?$')
        then case calendar when '1904' then '1904-01-01' else '1899-12-30' end end))
      from app_private.column_cells(rows, numbers, index) c)
    -- Where there are only ticks and crosses, a cross may well mean no.
    when 'yes_no' then (
      select jsonb_build_object('isCrossUnclear',
        bool_and(c ~ '^([xX]|[✓✔☑✅√]\ufe0f?)$') and bool_or(c !~ '[xX]'))
      from app_private.column_cells(rows, numbers, index) c)
    else '{}'
  end;
end;
$$;

-- The choices in a cell. It is cut at semicolons and line breaks or, if it has none, at commas, but never in a label.
create function app_private.split_choices(reading jsonb, cell text) returns jsonb
language plpgsql stable as $$
declare
  v_labels jsonb := reading -> 'labels';
  v_is_by_comma boolean := cell !~ '[;\n]' or cell like '%,%' and exists (
    select from jsonb_object_keys(v_labels) k where k ~ '[;\n]' and strpos(app_private.choice_key(cell), k) > 0);
  -- Each piece ends with the mark that ended it.
  v_pieces text[] := regexp_split_to_array(cell, case when v_is_by_comma then '(?<=[,;\n])' else '(?<=[;\n])' end);
  v_choices text[] := '{}';
  v_other text := '';
  v_label text;
  v_key text;
  v_at integer := 1;
begin
  while v_at <= cardinality(v_pieces) loop
    for v_last in reverse least(cardinality(v_pieces), v_at + (reading -> 'mostPieces')::integer - 1) .. v_at loop
      v_label := btrim(array_to_string(v_pieces[v_at:v_last], ''), E',; \r\n');
      v_key := app_private.choice_key(v_label);
      v_label := case when v_labels ? v_key then coalesce(v_labels ->> v_key, v_label) end;
      if v_label is not null then
        v_at := v_last;
        exit;
      end if;
    end loop;
    -- What stands between labels is one answer of the person's own, with its commas.
    v_other := v_other || case when v_label is null then v_pieces[v_at] else '' end;
    if v_label is not null or not v_is_by_comma or v_at = cardinality(v_pieces) then
      v_choices := v_choices || regexp_replace(btrim(v_other, E',; \r\n'), '^"([^"]*)"$', '\1') || v_label;
      v_other := '';
    end if;
    v_at := v_at + 1;
  end loop;
  return to_jsonb(array_remove(array_remove(v_choices, null), ''));
end;
$$;

-- A number's format can hold the zeros or the plus that the number itself has lost.
create function app_private.cell_digits(cell text, shown text) returns text
language sql immutable as $$
  select case when shown ~ '^[0+(]' then shown else cell end;
$$;

-- A cell as its question takes it. `shown` is what the cell shows, if that is not its value.
create function app_private.cell_answer(reading jsonb, cell jsonb, shown text) returns jsonb
language plpgsql stable as $$
declare
  v_text text := app_private.tidy_cell(cell #>> '{}');
begin
  case reading ->> 'type'
    when 'short_text', 'long_text' then
      return coalesce(to_jsonb(shown), cell);
    when 'phone', 'ssn', 'address' then
      return to_jsonb(app_private.cell_digits(v_text, shown));
    when 'number', 'money', 'scale' then
      return case
        -- Whether 50% is 50 or 0.5 depends on the question.
        when shown like '%\%%' then to_jsonb(shown)
        when v_text ~ '^-?[0-9](\.[0-9]{1,15})?[eE][+-]?[0-9]{1,2}$' then to_jsonb(v_text::numeric)
        else cell
      end;
    when 'date' then
      return case when reading ? 'dayZero'
        then to_jsonb((reading ->> 'dayZero')::date + trunc(v_text::numeric)::integer)
        else to_jsonb(regexp_replace(v_text,
          '(?i),?\s+(at )?[0-9]{1,2}(:[0-9]{2}){1,2}(\.[0-9]+)?'
          '(\s*[ap]\.? ?m\.?)?(\s*[a-z]{1,5})?(\s*[+-][0-9:]+)?$', ''))
      end;
    when 'yes_no' then
      return case
        when lower(v_text) = 'x' and reading @> '{"isCrossUnclear": true}' then '"x or a tick"'
        when lower(v_text) ~ '^(x|checked|verdadero|[✓✔☑✅√]\ufe0f?)$' then 'true'
        when lower(v_text) in ('unchecked', 'falso', '☐') then 'false'
        else cell
      end;
    when 'choice' then
      if length(v_text) > 20000 then
        return cell;
      end if;
      return coalesce(
        to_jsonb(reading -> 'labels' ->> app_private.choice_key(coalesce(shown, v_text))),
        case when reading @> '{"multiple": true}' and v_text ~ '[,;\n]'
          then app_private.split_choices(reading, v_text) end,
        cell);
    else
      return cell;
  end case;
end;
$$;
