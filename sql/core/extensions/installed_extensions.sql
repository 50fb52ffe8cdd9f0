-- `hosthome migrate` keeps this table. A gateway that lacks the owner's login reads it through here.
create function app_hidden.installed_extensions()
returns table (name text, is_active boolean, digest text, has_preset boolean, has_jobs boolean, is_bundled boolean)
language sql stable security definer set search_path = '' rows 2 as $$
  select e.name, e.is_active, e.content ->> 'digest', e.content @> '{"hasPreset": true}', e.content -> 'jobs' <> '[]',
    e.content @> '{"isBundled": true}'
  from graphile_migrate.hosthome_extensions e;
$$;

grant execute on function app_hidden.installed_extensions to hosthome_api;
