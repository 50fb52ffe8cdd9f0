create function app_private.condition_refs(condition jsonb) returns setof text
language plpgsql immutable rows 2 set plan_cache_mode = force_generic_plan as $$
begin
  return query
  select distinct p.part ->> k.key
  from app_private.condition_parts(condition, '') p, unnest('{field, of}'::text[]) k (key)
  where jsonb_typeof(p.part -> k.key) = 'string';
end;
$$;

comment on function app_private.condition_refs is 'The refs that a condition or value reads, each once.';

create function app_private.reads_today(condition jsonb) returns boolean
language sql immutable as $$
  select coalesce(condition @? 'strict $.** ? (exists(@.today) || exists(@.age))', false);
$$;

comment on function app_private.reads_today is 'Whether a condition or value can change from one day to the next.';
