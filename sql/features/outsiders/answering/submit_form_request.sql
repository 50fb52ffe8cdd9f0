create function app_public.submit_form_request(token text, language text default null) returns boolean
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_request app_public.form_requests := app_private.lock_request_of_link(token);
  v_signing app_private.signing := ('link'::text::app_public.signing_method, null, null);
begin
  if not app_private.finish_request(app_private.request_draft(v_request, language), v_signing) then
    perform app_hidden.fail('INVALID_INPUT', 'Some answers are missing or not valid. Check them and try again.');
  end if;
  return true;
end;
$$;

comment on function app_public.submit_form_request is
$$@resultFieldName submitted
@param token From the link in the outsider's mail.
@param language The reader's language, such as `es`. The provider's by default.
Submits an outsider's draft, after which the link opens nothing. For whoever holds the link.$$;
grant execute on function app_public.submit_form_request to hosthome_api;
