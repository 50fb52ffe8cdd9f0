create function app_private.choice_faults(field jsonb, path text) returns setof app_public.definition_fault
language plpgsql stable set plan_cache_mode = force_generic_plan as $$
declare
  v_count integer := jsonb_array_length(field -> 'choices');
begin
  perform app_private.check_form_limit(v_count, 1000, 'A field may have at most %s choices.', path);

  return query
  select f.*
  from app_private.json_items(field -> 'choices') c,
    app_private.shape_faults(c.item, format('%s.choices[%s]', path, c.index), '{"value": "string!", "label": "text!"}') f
  union all
  select format('%s.choices[%s].value', path, d.index), format('Duplicate choice value %s.', d.value)
  from (
    select c.index, c.item -> 'value' as value, row_number() over (partition by c.item -> 'value' order by c.index) as use
    from app_private.json_items(field -> 'choices') c
  ) d
  where d.use > 1 and d.value is not null
  union all
  select path || '.choices', 'List at least one choice.' where v_count = 0
  union all
  select path || '.' || b.key, 'Applies only when "multiple" is true.'
  from unnest(array['min', 'max']) b (key)
  where field ? b.key and not field @> '{"multiple": true}'
  union all
  select path || '.min', 'Must not be more than the number of choices.'
  where field -> 'min' > to_jsonb(v_count + (field @> '{"allowOther": true}')::integer);
end;
$$;

comment on function app_private.choice_faults is 'The faults in the choices of a choice field.';
