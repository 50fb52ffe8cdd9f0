create function app_public.run_extension_action(name text, action text, person_id uuid default null) returns void
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_admin app_public.people := app_private.require_admin();
  v_actions jsonb := app_private.download_definition(name) -> 'actions';
begin
  if (v_actions @> jsonb_build_array(jsonb_build_object('ref', action))) is not true then
    perform app_hidden.fail('INVALID_INPUT', 'This download has no such action.');
  elsif person_id is not null then
    perform app_private.lock_managed_person(v_admin, person_id);
  end if;
  execute format('select %I.download_action($1, $2, $3)', 'ext_' || name) using v_admin.provider_id, action, person_id;
end;
$$;

comment on function app_public.run_extension_action is
$$@param name The extension.
@param action The `ref` of an action that `extensionDownload` offers.
@param person_id The person of the note that offers it.
Does something that an extension offers beside its download, such as asking someone for a form. For admins.$$;
grant execute on function app_public.run_extension_action to hosthome_api;
