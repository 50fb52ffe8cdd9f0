create function app_public.save_form_request(token text, answers jsonb, language text default null)
returns app_public.form_preview
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_request app_public.form_requests := app_private.lock_request_of_link(token);
begin
  perform app_private.save_request_draft(app_private.request_draft(v_request, language), answers);
  return app_private.request_evaluation(v_request, language);
end;
$$;

comment on function app_public.save_form_request is
$$@resultFieldName evaluation
@param token From the link in the outsider's mail.
@param answers By field ref. Null clears a field; fields left out stay as they are.
@param language The reader's language, such as `es`. The provider's by default.
Merges answers into an outsider's draft. For whoever holds the link.$$;
grant execute on function app_public.save_form_request to hosthome_api;
