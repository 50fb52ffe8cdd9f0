create function app_private.condition_refs(condition jsonb) returns setof text
language plpgsql immutable rows 2 set plan_cache_mode = force_generic_plan as $$
begin
  return query
  select distinct p.part ->> 'field'
  from app_private.condition_parts(condition, '') p
  where jsonb_typeof(p.part -> 'field') = 'string';
end;
$$;

comment on function app_private.condition_refs is 'The refs that a condition reads, each once.';
