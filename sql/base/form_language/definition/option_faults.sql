create function app_private.option_faults(field jsonb, path text, options jsonb)
returns setof app_public.definition_fault
language plpgsql stable set plan_cache_mode = force_generic_plan as $$
declare
  v_type text := field ->> 'type';
  -- Options of the wrong JSON type, or of another field type, are already reported.
  v_given jsonb := (
    select coalesce(jsonb_object_agg(o.key, o.value), '{}') from jsonb_each(field) o
    where jsonb_typeof(o.value) = replace(
      replace(rtrim(options ->> o.key, '!'), 'integer', 'number'), 'text', 'string'));
begin
  return query
  select * from app_private.bound_faults(v_given, path, v_type)
  union all
  select path || '.' || c.key, c.message
  from (values
    ('pattern', app_private.pattern_fault(v_given ->> 'pattern')),
    ('order', case when v_given ->> 'order' not in ('given', 'alphabetical', 'random')
      then 'Must be "given", "alphabetical" or "random".' end),
    ('choices', case when options ? 'choices' and not field ?| '{choices, list}' then '"choices" is required.' end),
    ('as', case when v_given ->> 'as' not in ('number', 'money', 'short_text', 'date', 'time', 'yes_no')
      then 'Must be one of: number, money, short_text, date, time, yes_no.' end),
    ('fields', case when v_given -> 'fields' = '[]' then 'A repeat needs at least one field.' end),
    ('accept', case when v_given -> 'accept' = '[]' then 'List at least one kind of file.' end)
  ) c (key, message)
  where c.message is not null
  union all
  select format('%s.accept[%s]', path, a.index), 'Must be one of: pdf, jpeg, png, heic, webp, word.'
  from app_private.json_items(v_given -> 'accept') a
  where a.item not in ('"pdf"', '"jpeg"', '"png"', '"heic"', '"webp"', '"word"')
  union all
  select f.* from app_private.list_items(v_given -> 'narrowBy', path || '.narrowBy') n,
    app_private.shape_faults(n.item, n.place, '{"field": "string!", "tag": "string!"}') f;

  if v_given ? 'labels' then
    return query
    select * from app_private.shape_faults(
      v_given -> 'labels', path || '.labels', '{"min": "text", "mid": "text", "max": "text"}');
  end if;
  if v_given ? 'choices' then
    return query select * from app_private.choice_field_faults(v_given, path);
  end if;
end;
$$;

comment on function app_private.option_faults is 'Options of the right JSON type whose values make no sense.';
