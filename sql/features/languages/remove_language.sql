create function app_public.remove_language(code text) returns void
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_provider_id uuid := (app_private.require_admin()).provider_id;
  v_code text := app_private.translatable_language(code);
begin
  perform app_private.lock_provider(v_provider_id);
  update app_public.providers o set loaded_languages = o.loaded_languages - v_code
  where o.id = v_provider_id and o.loaded_languages ? v_code;
  if found then
    delete from app_private.translations t where t.provider_id = v_provider_id and t.language = v_code;
    perform app_private.record_event(
      'language_removed', v_provider_id, null, details => jsonb_build_object('language', v_code));
  end if;
end;
$$;

comment on function app_public.remove_language is
$$@param code The language's code.
Stops offering a loaded language and deletes its translations. Published forms and match rules keep theirs.
For admins.$$;
grant execute on function app_public.remove_language to hosthome_api;
