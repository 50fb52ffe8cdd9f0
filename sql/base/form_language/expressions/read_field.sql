-- The definition of what {field} or {field, part} reads. Null if it is at fault.
create function app_private.read_field(
  value jsonb, fields jsonb, path text, out field jsonb, out faults app_public.definition_fault[]
)
language plpgsql stable as $$
declare
  v_path text := app_private.key_path(path, 'field');
begin
  faults := array(select f from app_private.shape_faults(value, path, '{"field": "string!", "part": "string"}') f);
  if jsonb_typeof(value -> 'field') is distinct from 'string' then
    return;
  end if;
  field := fields -> (value ->> 'field');
  if field is null then
    faults := faults || (v_path, format('Unknown ref %s.', value -> 'field'))::app_public.definition_fault;
  elsif app_private.comparison_kind(field) = 'nothing' then
    faults := faults
      || (v_path, format('%s has no answer to compare.', value -> 'field'))::app_public.definition_fault;
    field := null;
  elsif value ? 'part' then
    v_path := app_private.key_path(path, 'part');
    faults := faults || array(
      select (v_path, 'Only an address has parts.')::app_public.definition_fault where field ->> 'type' <> 'address'
      union all
      select f
      from app_private.one_of_faults(value -> 'part', '{line1, line2, city, region, postalCode, country}', v_path) f);
    field := '{"type": "short_text"}';
  end if;
end;
$$;
