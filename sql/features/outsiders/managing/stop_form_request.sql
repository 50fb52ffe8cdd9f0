create function app_public.stop_form_request(request_id uuid) returns app_public.form_requests
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_request app_public.form_requests := app_private.lock_visible_request(request_id, v_caller);
begin
  if app_private.require_clear(app_private.request_obstacle(v_request, v_caller, 'stop')) then
    perform app_private.end_request(request_id, 'stopped');
    update app_public.form_requests q set is_confirmed = false where q.id = request_id;
    perform app_private.settle_requests(v_request.task_id);
  end if;
  return (select q from app_public.form_requests q where q.id = request_id);
end;
$$;

comment on function app_public.stop_form_request is
$$@resultFieldName request
Takes back a confirmation: the link dies, and nobody is contacted until it is given again. For the person and staff.$$;
grant execute on function app_public.stop_form_request to hosthome_api;
