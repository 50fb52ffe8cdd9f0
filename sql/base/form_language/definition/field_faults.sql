create function app_private.field_faults(field jsonb, path text, in_repeat boolean)
returns setof app_public.definition_fault
language plpgsql stable set plan_cache_mode = force_generic_plan as $$
declare
  v_type app_private.field_types := (select t from app_private.field_types t where t.type = field ->> 'type');
  v_keys jsonb := '{
    "ref": "string!", "type": "string!", "title": "text!", "description": "text", "required": "any",
    "visibleIf": "any", "editableIf": "any", "jumps": "array", "prefill": "object", "bind": "object",
    "identifying": "boolean", "restricted": "boolean", "shareable": "boolean", "reportOnly": "boolean",
    "default": "any", "validIf": "any", "requiredMessage": "text", "invalidMessage": "text"}';
  v_report_only boolean := field @> '{"reportOnly": true}';
  v_prefills constant text[] := '{name, email, phone, preferredName, pronouns, birthDate, urgency}';
begin
  -- With the type unknown, any type's option may have been meant, so none is called unknown.
  v_keys := v_keys || coalesce(v_type.options,
    (select jsonb_object_agg(o.key, 'any'::text) from app_private.field_types t, jsonb_each(t.options) o));

  return query
  select * from app_private.shape_faults(field, path, v_keys)
  union all
  select app_private.key_path(path, c.key), c.message
  from (values
    ('type', jsonb_typeof(field -> 'type') = 'string' and v_type.type is null,
      format('Unknown type %s.', field -> 'type')),
    ('type', in_repeat and v_type.type = 'repeat', 'A repeat cannot hold another repeat.'),
    ('jumps', in_repeat and field -> 'jumps' <> '[]', 'A field inside a repeat cannot jump. Use visibleIf.'),
    ('required', jsonb_typeof(field -> 'required') not in ('boolean', 'object'), 'Must be true, false or a condition.'),
    ('required', v_type.compares_as = 'nothing' and field -> 'required' <> 'false',
      'This type has no answer to require.'),
    ('shareable', field @> '{"shareable": true, "restricted": true}', 'A restricted field cannot be shareable.'),
    ('shareable', field @> '{"shareable": true}' and v_type.identifies,
      format('A field of type %s cannot be shareable.', v_type.type)),
    ('reportOnly', v_report_only and (field @> '{"restricted": true}' or field @> '{"shareable": true}'),
      'A field for reports only cannot be restricted or shareable, as those let others read it.'),
    ('reportOnly', v_report_only and not v_type.reportable,
      format('No report reads a field of type %s.', v_type.type)),
    ('reportOnly', v_report_only and in_repeat, 'No report reads a field inside a repeat.'),
    ('prefill', v_type.type in ('statement', 'signature') and field ? 'prefill', 'This type cannot be prefilled.'),
    ('prefill.person', jsonb_typeof(field #> '{prefill,person}') = 'string'
      and field #>> '{prefill,person}' <> all (v_prefills),
      format('Must be one of: %s.', array_to_string(v_prefills, ', ')))
  ) c (key, broken, message)
  where c.broken
  union all
  select path || '.' || k.key, 'Nobody answers this type of field, so this does not apply.'
  from unnest(case v_type.type
    when 'calculated' then '{required, editableIf, prefill, validIf}'::text[] when 'statement' then '{validIf}' end
  ) k (key)
  where field -> k.key <> 'false';

  if jsonb_typeof(field -> 'prefill') = 'object' then
    return query
    select * from app_private.shape_faults(field -> 'prefill', path || '.prefill', case
      when field -> 'prefill' ? 'person' then '{"person": "string!"}'::jsonb
      else '{"form": "string!", "field": "string!"}' end);
  end if;
  if jsonb_typeof(field -> 'bind') = 'object' then
    return query select * from app_private.binding_faults(field, path, in_repeat);
  end if;
  if v_type.options <> '{}' then
    return query select * from app_private.option_faults(field, path, v_type.options);
  end if;
end;
$$;

comment on function app_private.field_faults is 'The faults of one field, apart from its ref, conditions and jumps.';
