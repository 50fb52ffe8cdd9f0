-- The faults of one field's `bind`, which is an object.
create function app_private.binding_faults(field jsonb, path text, in_repeat boolean)
returns setof app_public.definition_fault
language plpgsql stable as $$
declare
  v app_private.binding_targets := (
    select t from app_private.binding_targets t where t.target = field #>> '{bind, person}');
begin
  return query
  select * from app_private.shape_faults(field -> 'bind', path || '.bind', '{"person": "string!"}')
  union all
  select * from app_private.one_of_faults(
    field #> '{bind, person}', array(select t.target from app_private.binding_targets t), path || '.bind.person')
  union all
  select path || '.bind', c.message
  from (values
    (in_repeat, 'A field inside a repeat cannot be bound.'),
    (field @> '{"restricted": true}' or field @> '{"reportOnly": true}',
      'All staff read the record, so a field that is restricted or for reports only cannot be bound.'),
    (field ->> 'type' <> v.type or field @> '{"multiple": true}' <> v.multiple,
      format('"%s" needs a field of type %s%s.', v.target, v.type,
        case when v.multiple then ' with "multiple"' when v.type = 'choice' then ' without "multiple"' end)),
    (field ->> 'type' = v.type and v.known is not null and not exists (
      select from app_private.json_items(field -> 'choices') c where c.item ->> 'value' = any (v.known)),
      format('"%s" needs choices with values out of: %s.', v.target, array_to_string(v.known, ', ')))
  ) c (broken, message)
  where c.broken;
end;
$$;
