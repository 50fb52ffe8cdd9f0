-- What `hosthome doctor` warns of.
create function app_private.extension_risks() returns setof text
language sql stable as $$
  select format('The table %s lacks row security.', r.relation)
  from app_hidden.extension_relations() r join pg_class c on c.oid = r.relation
  where r.is_table and not c.relrowsecurity
  union all
  select format('The view %s is not security_invoker, so it gets round row security.', r.relation)
  from app_hidden.extension_relations() r join pg_class c on c.oid = r.relation
  where not r.is_table and has_any_column_privilege('hosthome_api', c.oid, 'select')
    and coalesce(c.reloptions::text, '') !~ 'security_invoker=(true|on|1|yes)'
  union all
  select format('The function %s is security definer, and does not set its search_path.', p.oid::regproc)
  from app_hidden.installed_extensions() e join pg_proc p on p.pronamespace = to_regnamespace('ext_' || e.name)
  where p.prosecdef and coalesce(p.proconfig::text, '') !~ 'search_path='
  union all
  select format('The key %I of %s has no "on delete" rule, so it can stop an erasure.', k.conname, r.relation)
  from app_hidden.extension_relations() r
  join pg_constraint k on k.conrelid = r.relation and k.confdeltype in ('a', 'r')
  join pg_class parent on parent.oid = k.confrelid and parent.relnamespace = 'app_public'::regnamespace
  where parent.relname <> 'providers' and not (parent.relname = 'people' and exists (
    select from pg_attribute a
    where a.attrelid = k.conrelid and a.attnum = any (k.conkey) and a.attname = 'person_id'));
$$;
