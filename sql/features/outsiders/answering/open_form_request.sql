create function app_public.open_form_request(token text, language text default null)
returns app_public.requested_form
language plpgsql stable security definer set search_path = '' as $$
declare
  v_request app_public.form_requests := app_private.request_of_link(token);
begin
  return app_private.as_requested_form(v_request, language);
end;
$$;

comment on function app_public.open_form_request is
$$@param token From the link in the outsider's mail.
@param language The reader's language, such as `es`. The provider's by default.
The one form that a link opens, with the answers saved so far. For whoever holds the link.$$;
grant execute on function app_public.open_form_request to hosthome_api;
