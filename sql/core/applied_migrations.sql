-- Lets a gateway that lacks the owner's login see whether the database is of its own version.
create function app_hidden.applied_migrations() returns table (filename text, hash text)
language sql stable security definer set search_path = '' as $$
  select m.filename, m.hash from graphile_migrate.migrations m;
$$;

grant execute on function app_hidden.applied_migrations to hosthome_api;
