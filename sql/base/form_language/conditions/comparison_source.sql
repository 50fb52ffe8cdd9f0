-- Each test is an exists(), which is false rather than unknown for a missing or mistyped answer. In lax
-- mode its filter runs on each item of a list. Refs and values are written as JSON literals, which are
-- also path literals, so no text can escape its quotes.
create function app_private.comparison_source(comparison jsonb, field jsonb) returns text
language plpgsql stable as $$
declare
  v_op text := comparison ->> 'op';
  v_kind text := app_private.comparison_kind(field);
  v_exists text := 'exists($.' || replace((comparison -> 'field')::text, '%', '%%') || ' ? (%s))';
  v_value text;
  v_answered text := format(v_exists, '@ != null');
  v_one_of text;
  v_same_set text;
begin
  select string_agg(l.literal, ''), string_agg('@ == ' || l.literal, ' || '),
    string_agg(format(v_exists, '@ == ' || l.literal), ' && ')
  into v_value, v_one_of, v_same_set
  from jsonb_path_query(comparison, 'lax $.value[*]') i (item)
  cross join lateral (
    select case when v_kind = 'text' and v_op <> 'answered'
      then to_jsonb(normalize(app_private.plain_characters(i.item #>> '{}'))) else i.item end::text
  ) l (literal);
  v_same_set := format('(%s && !(%s))', v_same_set, format(v_exists, '!(' || v_one_of || ')'));

  return case
    when v_op = 'answered' and v_value = 'false' then '!(' || v_answered || ')'
    when v_op = 'answered' then v_answered
    when v_op = 'in' then format(v_exists, v_one_of)
    when v_kind = 'choices' then case v_op
      when 'contains' then format(v_exists, '@ == ' || v_value)
      when 'eq' then v_same_set
      when 'ne' then format('(%s && !%s)', v_answered, v_same_set)
    end
    else format(v_exists, case v_op
      when 'eq' then '@ == ' || v_value
      when 'ne' then '@ != null && @ != ' || v_value
      when 'lt' then '@ < ' || v_value
      when 'lte' then '@ <= ' || v_value
      when 'gt' then '@ > ' || v_value
      when 'gte' then '@ >= ' || v_value
      when 'startsWith' then '@ starts with ' || v_value
      when 'contains' then '@ like_regex ' || v_value || ' flag "q"'
    end)
  end;
end;
$$;

comment on function app_private.comparison_source is 'The SQL/JSON path text of one {field, op, value}.';
