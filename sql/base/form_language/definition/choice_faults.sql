create function app_private.choice_faults(choices jsonb, path text) returns setof app_public.definition_fault
language plpgsql stable set plan_cache_mode = force_generic_plan as $$
begin
  perform app_private.check_form_limit(jsonb_array_length(choices), 1000, 'A field may have at most %s choices.',
    regexp_replace(path, '\.choices$', ''));

  return query
  select f.*
  from app_private.list_items(choices, path) c,
    app_private.shape_faults(c.item, c.place, '{"value": "string!", "label": "text!", "tags": "object"}') f
  union all
  select d.place || '.value', format('Duplicate choice value %s.', d.value)
  from (
    select c.place, c.item -> 'value' as value,
      row_number() over (partition by c.item -> 'value' order by c.position) as use
    from app_private.list_items(choices, path) c
  ) d
  where d.use > 1 and d.value is not null
  union all
  select c.place || '.tags', 'A tag is a string or a list of strings.'
  from app_private.list_items(choices, path) c
  where c.item @? 'lax $.tags.*[*] ? (@.type() != "string")'
  union all
  select path, 'List at least one choice.' where choices = '[]';
end;
$$;

comment on function app_private.choice_faults is 'The faults in a list of choices.';

create function app_private.choice_field_faults(field jsonb, path text) returns setof app_public.definition_fault
language plpgsql stable set plan_cache_mode = force_generic_plan as $$
begin
  return query
  select * from app_private.choice_faults(field -> 'choices', path || '.choices')
  union all
  select path || '.' || b.key, 'Applies only when "multiple" is true.'
  from unnest(array['min', 'max']) b (key)
  where field ? b.key and not field @> '{"multiple": true}'
  union all
  select path || '.min', 'Must not be more than the number of choices.'
  where field -> 'min' > to_jsonb(jsonb_array_length(field -> 'choices') + (field @> '{"allowOther": true}')::integer);
end;
$$;
