-- The available version or, if it has been disabled since, the last one.
create function app_private.form_to_request(provider_id uuid, code text) returns uuid
language sql stable as $$
  select f.id from app_public.forms f
  where f.provider_id = form_to_request.provider_id and f.code = form_to_request.code and f.status <> 'draft'
  order by f.status = 'available' desc, f.version desc limit 1;
$$;

-- Whether an answer would still be taken. It is after enough have come back, since a late one may be the worrying one.
create function app_private.is_wanted(request app_public.form_requests) returns boolean
language sql stable as $$
  select request.is_current and exists (
    select from app_public.tasks t join app_public.enrollments e on e.id = t.enrollment_id
    join app_public.people p on p.id = t.person_id
    where t.id = request.task_id and not t.waived and p.status = 'active' and e.status not in ('declined', 'withdrawn')
      and (app_private.main_enrollment(p.id)).status not in ('declined', 'withdrawn'));
$$;

-- Whether anything waits for it. Only then is anyone written to.
create function app_private.is_awaited(request app_public.form_requests) returns boolean
language sql stable as $$
  select app_private.is_wanted(request) and exists (
    select from app_public.tasks t
    where t.id = request.task_id and (t.waiting_on is not null or t.respondent <> 'outsider'));
$$;

create function app_private.is_live(request app_public.form_requests) returns boolean
language sql stable as $$
  select request.status = 'sent' and request.expires_at > statement_timestamp() and app_private.is_wanted(request);
$$;

create function app_private.record_request_event(event text, request_id uuid) returns void
language sql volatile as $$
  select app_private.record_event(event, q.provider_id, q.person_id, t.enrollment_id, t.id,
    details => jsonb_build_object('requestId', q.id))
  from app_public.form_requests q join app_public.tasks t on t.id = q.task_id where q.id = request_id;
$$;

-- Ends its links. A draft outlives expiry, so that the outsider can carry on with a new link.
create function app_private.end_request(request_id uuid, status app_public.request_status) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
begin
  update app_public.form_requests q
  set status = status, problem = null, answered_at = case when status = 'answered' then now() end
  where q.id = request_id and q.status not in ('answered', 'erased');
  if found then
    delete from app_private.request_links l where l.request_id = request_id;
    delete from app_public.form_responses r
    where r.request_id = request_id and r.status = 'draft' and status <> 'expired';
    perform app_private.record_request_event('request_' || status, request_id);
  end if;
end;
$$;

-- Asks one outsider on behalf of a locked task of any kind, which their answer does not change.
create function app_private.ask_outsider(
  task app_public.tasks, form_code text, name text, email text, expires interval default '21 days',
  remind interval default '5 days'
) returns app_public.form_requests
language plpgsql volatile as $$
declare
  v_id uuid := gen_random_uuid();
begin
  insert into app_public.form_requests (
    id, provider_id, person_id, task_id, form_id, source_key, name, email, seconds_valid, seconds_to_remind)
  values (v_id, task.provider_id, task.person_id, task.id, app_private.form_to_request(task.provider_id, form_code),
    v_id, name, lower(email), extract(epoch from expires), extract(epoch from remind));
  perform app_private.try_to_send(v_id);
  return (select q from app_public.form_requests q where q.id = v_id);
end;
$$;

-- Locks as a change to its task does, and reads it after the wait.
create function app_private.lock_request(request_id uuid) returns app_public.form_requests
language plpgsql volatile as $$
begin
  perform app_private.before_enrollment_lock(q.provider_id, q.person_id) from app_public.form_requests q
  where q.id = request_id;
  perform from app_public.form_requests q join app_public.tasks t on t.id = q.task_id
  join app_public.enrollments e on e.id = t.enrollment_id where q.id = request_id for no key update of e;
  return (select q from app_public.form_requests q where q.id = request_id);
end;
$$;

-- For the worker, every minute: expires, reminds, notes lost mail, and ends what nobody wants any more.
-- `at` lets a test move time on.
create function app_private.tend_requests(provider_id uuid, at timestamptz default now()) returns void
language plpgsql volatile as $$
declare
  v app_public.form_requests;
begin
  for v in
    select * from app_public.form_requests q
    where q.provider_id = tend_requests.provider_id and q.status in ('unsent', 'sent')
      and app_private.due_step(q, at) is not null
    order by q.person_id, q.id
  loop
    v := app_private.lock_request(v.id);
    case coalesce(app_private.due_step(v, at), 'nothing')
      when 'withdraw' then perform app_private.end_request(v.id, 'withdrawn'); continue;
      when 'expire' then perform app_private.end_request(v.id, 'expired');
      when 'remind' then perform app_private.mail_request(v, 'form_request_reminder', at);
      when 'note_mail' then
        update app_public.form_requests q set problem = app_private.mail_problem(q.id) where q.id = v.id;
      when 'send' then null;
      else continue;
    end case;
    perform app_private.settle_requests(v.task_id);
  end loop;
end;
$$;

create function app_private.due_step(request app_public.form_requests, at timestamptz) returns text
language sql stable as $$
  select case
    when request.status not in ('unsent', 'sent') then null
    when not app_private.is_wanted(request) then 'withdraw'
    when request.status = 'unsent' then case when request.problem is null and app_private.is_awaited(request)
      and (request.is_confirmed or not request.needs_confirmation) then 'send' end
    when request.expires_at <= at then 'expire'
    when request.problem is distinct from app_private.mail_problem(request.id) then 'note_mail'
    when request.problem is null and app_private.is_awaited(request) and (
      select max(d.created_at) + make_interval(secs => request.seconds_to_remind) <= at
        and count(*) filter (where d.topic = 'form_request_reminder') < 3
      from app_public.deliveries d where d.request_id = request.id) then 'remind'
  end;
$$;
