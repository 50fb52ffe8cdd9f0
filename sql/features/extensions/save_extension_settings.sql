create function app_public.save_extension_settings(name text, answers jsonb) returns void
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_admin app_public.people := app_private.require_admin();
  v_form jsonb := app_private.extension_content(name) -> 'settings';
  v_found app_private.form_evaluation;
begin
  if v_form is null then
    perform app_hidden.fail('NOT_FOUND', 'There is no such form.');
  end if;
  v_found := app_private.evaluate_answers(
    app_private.compile_form(app_private.with_lists(v_form)), answers, app_private.locale_of(v_admin.id));
  if cardinality(v_found.problems) > 0 then
    perform app_hidden.fail('INVALID_INPUT', format(
      'The setting %s has a problem: %s', (v_found.problems[1]).path, (v_found.problems[1]).message));
  end if;
  insert into app_private.extension_settings (provider_id, extension, answers)
  values (v_admin.provider_id, name, v_found.shown_answers)
  on conflict on constraint extension_settings_pkey do update set answers = excluded.answers, updated_at = now();
  perform app_private.record_event(
    'provider_updated', v_admin.provider_id, null, details => jsonb_build_object('extension', name));
end;
$$;

comment on function app_public.save_extension_settings is
$$@param name The extension.
@param answers All the answers to its `settingsForm`, by field ref.
Replaces the provider's settings for an extension. For admins.$$;
grant execute on function app_public.save_extension_settings to hosthome_api;
