create function app_public.resend_form_request(request_id uuid) returns app_public.form_requests
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_request app_public.form_requests := app_private.lock_visible_request(request_id, v_caller);
begin
  perform app_private.require_clear(app_private.request_obstacle(v_request, v_caller, 'resend'));
  if not app_private.try_to_send(request_id) then
    perform app_hidden.fail('RATE_LIMITED', 'This person has had enough mail for today. Try again tomorrow.');
  end if;
  perform app_private.settle_requests(v_request.task_id);
  return (select q from app_public.form_requests q where q.id = request_id);
end;
$$;

comment on function app_public.resend_form_request is
$$@resultFieldName request
Mails the outsider again, and gives them the full time to answer. For the person and staff.$$;
grant execute on function app_public.resend_form_request to hosthome_api;
