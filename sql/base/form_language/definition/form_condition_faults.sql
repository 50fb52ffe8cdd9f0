create function app_private.form_condition_faults(definition jsonb) returns setof app_public.definition_fault
language plpgsql stable as $$
declare
  v_fields jsonb;
  v_parents jsonb;
begin
  select coalesce(jsonb_object_agg(f.ref, f.field), '{}'), jsonb_object_agg(f.ref, f.parent_ref)
  into v_fields, v_parents
  from app_private.form_fields(definition) f
  where f.ref is not null;

  return query
  with conditions as (select * from app_private.form_conditions(definition))
  select f.* from conditions c, app_private.condition_faults(c.condition, v_fields, c.path) f
  where c.source_of is null
  union all
  select f.*
  from conditions c, app_private.calculate_faults(c.source_of, v_fields, c.path) f
  where c.source_of is not null
  union all
  select p.part_path || '.field', format(
    '%s is inside the repeat %s, so only conditions of the same row can read it. '
    'From outside, use anyRow, sumRows or the like.',
    p.part -> 'field', v_parents -> (p.part ->> 'field'))
  from conditions c, app_private.condition_parts(c.condition, c.path) p
  where v_parents ->> (p.part ->> 'field') is not null
    and v_parents ->> (p.part ->> 'field') is distinct from c.parent_ref
    and v_parents ->> (p.part ->> 'field') is distinct from p.rows_of;
end;
$$;

comment on function app_private.form_condition_faults is 'The faults of all the conditions of a form.';
