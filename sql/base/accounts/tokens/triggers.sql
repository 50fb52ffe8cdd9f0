create trigger mark_token_revoked after delete on app_private.sessions
for each row when (old.api_token_id is not null) execute function app_private.mark_token_revoked();

-- A read-only token is stopped at the tables too, for the functions that are not mutations. The triggers are made from
-- the catalog, so that no table added later can forget it. The exceptions are the traces that reading leaves.
do $$
declare
  v record;
begin
  for v in
    select c.oid::regclass as name, case c.oid
      when 'app_private.sessions'::regclass then 'insert or delete'
      when 'app_public.events'::regclass then 'update or delete'
      when 'app_hidden.file_openings'::regclass then 'delete'
      else 'insert or update or delete' end as writes
    from pg_class c
    where c.relkind = 'r' and c.relnamespace::regnamespace::text in ('app_public', 'app_hidden', 'app_private')
  loop
    execute format(
      'create trigger read_only_token before %s on %s for each statement
       when (starts_with(current_setting(''hosthome.token'', true), %L)) execute function app_private.refuse_write()',
      v.writes, v.name, app_private.token_prefix('read_only'));
  end loop;
end;
$$;
