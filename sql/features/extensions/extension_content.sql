-- What `hosthome migrate` kept of an extension's folder.
create function app_private.extension_content(name text) returns jsonb
language plpgsql stable as $$
declare
  v_content jsonb := (
    select e.content - '{sql, migrations}'::text[] from graphile_migrate.hosthome_extensions e
    where e.name = extension_content.name and e.is_active);
begin
  if v_content is null then
    perform app_hidden.fail('NOT_FOUND', 'There is no such export.');
  end if;
  return v_content;
end;
$$;

create function app_private.extension_forms(name text) returns setof jsonb
language sql stable as $$
  select jsonb_array_elements(app_private.extension_content(name) -> 'forms');
$$;

create function app_private.settings_of_extension(
  name text, provider_id uuid, out answers jsonb, out updated_at timestamptz
)
language sql stable as $$
  select s.answers, s.updated_at from app_private.extension_settings s
  where s.extension = name and s.provider_id = settings_of_extension.provider_id;
$$;
