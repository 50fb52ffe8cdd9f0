create function app_public.decline_form_request(token text) returns boolean
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_request app_public.form_requests := app_private.lock_request_of_link(token);
begin
  perform app_private.end_request(v_request.id, 'declined');
  perform app_private.settle_requests(v_request.task_id);
  return true;
end;
$$;

comment on function app_public.decline_form_request is
$$@resultFieldName declined
@param token From the link in the outsider's mail.
Says that the outsider will not answer. Their draft is deleted, and reminders stop. For whoever holds the link.$$;
grant execute on function app_public.decline_form_request to hosthome_api;
