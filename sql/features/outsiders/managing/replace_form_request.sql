create function app_public.replace_form_request(
  request_id uuid, name text, email text default null, phone text default null
) returns app_public.form_requests
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_request app_public.form_requests := app_private.lock_visible_request(request_id, v_caller);
  v_new app_public.form_requests := v_request;
begin
  perform app_private.require_clear(app_private.request_obstacle(v_request, v_caller, 'replace'));
  v_new.name := app_private.required_name(name);
  v_new.email := case when btrim(email) <> '' then app_private.required_email(email) end;
  v_new.phone := case when btrim(phone) <> ''
    then app_private.checked_phone(phone, app_private.locale_of(v_caller.id)) end;
  if not v_request.is_replaceable and v_new.name <> v_request.name then
    perform app_hidden.fail('INVALID_INPUT', 'Nobody else can answer for this person. You can correct their address.');
  elsif app_private.address_problem(v_new) in ('own_address', 'shared_address')
    or (v_request.status = 'declined' and app_private.mailbox(v_new.email) = app_private.mailbox(v_request.email))
  then
    perform app_hidden.fail('INVALID_INPUT', 'Each person needs an email address of their own.');
  elsif not app_private.count_attempt('replace outsider', v_request.task_id::text, 10, '1 day') then
    perform app_hidden.fail('RATE_LIMITED', 'That is enough changes for today. Try again tomorrow.');
  end if;

  -- That someone said no, or was erased, stays on record.
  if v_request.status in ('declined', 'erased') then
    update app_public.form_requests q set is_superseded = true where q.id = request_id;
    perform app_private.record_request_event('request_replaced', request_id);
  else
    perform app_private.end_request(request_id, 'replaced');
  end if;
  insert into app_public.form_requests (
    provider_id, person_id, task_id, form_id, source_key, row_index, replaces_id, name, email, phone, restricted,
    is_replaceable, needs_confirmation, seconds_valid, seconds_to_remind)
  select n.provider_id, n.person_id, n.task_id, n.form_id, n.source_key, n.row_index, n.id, n.name, n.email, n.phone,
    n.restricted, n.is_replaceable, n.needs_confirmation, n.seconds_valid, n.seconds_to_remind
  from (select v_new.*) n
  returning id into request_id;
  perform app_private.settle_requests(v_request.task_id);
  return (select q from app_public.form_requests q where q.id = request_id);
end;
$$;

comment on function app_public.replace_form_request is
$$@resultFieldName request
@param name Who is to be asked. Unless the request `isReplaceable`, it must stay the same.
@param email Their address. Without one, staff take the answers by phone.
@param phone Their number, for staff.
Asks someone else, or at another address, and returns the new request. The old link dies. An answer cannot be
replaced. For the person and staff.$$;
grant execute on function app_public.replace_form_request to hosthome_api;
