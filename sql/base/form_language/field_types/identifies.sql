create function app_private.identifies(field jsonb) returns boolean
language sql stable as $$
  select (field @> '{"identifying": true}' or field -> 'prefill' ? 'person'
    or field #>> '{bind, person}' in (select t.target from app_private.binding_targets t where t.identifies)
    or field ->> 'type' in (select t.type from app_private.field_types t where t.identifies)) is true;
$$;

comment on function app_private.identifies is 'Whether a field tells who someone is, by its mark or by its nature.';
