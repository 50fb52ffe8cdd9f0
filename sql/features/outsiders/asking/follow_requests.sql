-- Whom a task's `ask` names now. Where it needs more people than are named, the rest are blank, to be named later.
create function app_private.named_outsiders(person_id uuid, ask jsonb)
returns table (source_key text, row_index integer, name text, email text, phone text, restricted boolean)
language sql stable as $$
  with source as (
    select r.id, app_private.answers_to_act_on(r) as answers, exists (
      select from app_private.form_questions q
      where q.form_id = r.form_id and q.restricted and q.ref in (ask ->> 'name', ask ->> 'email', ask ->> 'phone')
    ) as restricted
    from app_private.latest_submission(person_id, ask ->> 'from') r
  ), named as (
    select i.index, i.item ->> (ask ->> 'name') as name, lower(i.item ->> (ask ->> 'email')) as email,
      i.item ->> (ask ->> 'phone') as phone, s.restricted
    from source s, app_private.json_items(
      case when ask ? 'each' then s.answers -> (ask ->> 'each') else jsonb_build_array(s.answers) end) i
    where s.id is not null
  )
  select encode(app_private.hash_secret(concat_ws(' ', person_id, lower(n.name), n.email,
      row_number() over (partition by lower(n.name), n.email order by n.index))), 'hex'),
    n.index, n.name, n.email, n.phone, n.restricted
  from named n
  union all
  select 'blank ' || i, i - 1, null, null, null, false
  from source s, generate_series((select count(*)::integer + 1 from named), case
    when jsonb_typeof(ask -> 'needed') = 'number' then (ask ->> 'needed')::integer when s.id is null then 1 end) i;
$$;

create function app_private.has_enough_answers(task_id uuid, ask jsonb) returns boolean
language plpgsql stable as $$
declare
  v_keys text[] := array(
    select q.source_key from app_public.form_requests q
    where q.task_id = has_enough_answers.task_id and q.is_current and q.status = 'answered');
begin
  if jsonb_typeof(ask -> 'needed') = 'number' then
    return cardinality(v_keys) >= (ask ->> 'needed')::integer;
  end if;
  return exists (
    select from app_public.tasks t
    where t.id = task_id and t.waiting_on is not null
      and array(select n.source_key from app_private.named_outsiders(t.person_id, ask) n) <@ v_keys);
end;
$$;

-- Whether it still holds its row's place, answered or not.
create function app_private.stands(request app_public.form_requests) returns boolean
language sql immutable as $$
  select request.is_current and not request.is_superseded and request.status not in ('replaced', 'withdrawn');
$$;

create function app_private.has_begun(request_id uuid) returns boolean
language sql stable as $$
  select exists (select from app_public.form_responses r where r.request_id = has_begun.request_id);
$$;

-- Where an outsider last answered from. If the address in the form was corrected, a renewal must not go back to it.
create function app_private.answering_address(person_id uuid, source_key text, name text) returns text
language sql stable as $$
  select q.email from app_public.form_requests q
  where q.person_id = answering_address.person_id and q.source_key = answering_address.source_key
    and q.name = answering_address.name and q.status = 'answered'
  order by q.created_at desc limit 1;
$$;

-- Makes an open task's requests those of the rows named now. An answer stays whatever the person does, and so does
-- one that is being written, unless contact is theirs to decide.
create function app_private.match_requests_to_rows(task app_public.tasks, ask jsonb) returns void
language sql volatile as $$
  select app_private.end_request(q.id, 'withdrawn') from app_public.form_requests q
  where q.task_id = task.id and app_private.stands(q) and q.status not in ('answered', 'declined')
    and q.source_key not in (select n.source_key from app_private.named_outsiders(task.person_id, ask) n)
    and (q.needs_confirmation or q.status <> 'sent' or not app_private.has_begun(q.id));

  insert into app_public.form_requests (
    provider_id, person_id, task_id, form_id, source_key, row_index, name, email, phone, restricted, is_replaceable,
    needs_confirmation, seconds_valid, seconds_to_remind)
  select task.provider_id, task.person_id, task.id, app_private.form_to_request(task.provider_id, task.form_code),
    n.source_key, n.row_index, k.name,
    coalesce(app_private.answering_address(task.person_id, n.source_key, k.name), k.email), k.phone, n.restricted,
    jsonb_typeof(ask -> 'needed') is not distinct from 'number', ask @> '{"send": "on_confirmation"}',
    extract(epoch from coalesce(ask ->> 'expires', '21 days')::interval),
    extract(epoch from coalesce(ask ->> 'remind', '5 days')::interval)
  from app_private.named_outsiders(task.person_id, ask) n
  -- Someone who was erased is still in the person's own answers, and must not be written to again.
  left join lateral (
    select n.name, n.email, n.phone where not exists (
      select from app_public.form_requests e
      where e.person_id = task.person_id and e.source_key = n.source_key and e.status = 'erased')) k on true
  where not exists (
    select from app_public.form_requests q
    where q.task_id = task.id and q.source_key = n.source_key and app_private.stands(q))
  order by n.row_index;
$$;

create function app_private.is_stuck(request app_public.form_requests) returns boolean
language sql immutable as $$
  select app_private.stands(request) and (request.status in ('declined', 'expired', 'stopped', 'erased')
    or (request.status in ('unsent', 'sent') and request.problem is not null));
$$;

-- Under the enrollment's lock: sends what can be sent and, if the task is open, says whose turn it is.
create function app_private.follow_requests(task app_public.tasks) returns void
language plpgsql volatile as $$
declare
  v_ask jsonb := case when task.waiting_on is not null then app_private.task_definition(task) -> 'ask' end;
  v_id uuid;
  v_turn app_public.party;
begin
  if v_ask is not null then
    if app_private.has_enough_answers(task.id, v_ask) then
      return;
    end if;
    perform app_private.match_requests_to_rows(task, v_ask);
  end if;
  for v_id in
    select q.id from app_public.form_requests q
    where q.task_id = task.id and q.status = 'unsent' and app_private.is_awaited(q) order by q.created_at
  loop
    perform app_private.try_to_send(v_id);
  end loop;
  if v_ask is null then
    return;
  end if;

  select app_private.pass_turn(task, case
    -- Someone who has said stop must not be reminded to go on.
    when bool_or(q.status = 'stopped') then 'staff'
    when bool_or((app_private.is_stuck(q) and q.problem is distinct from 'no_email')
      or (q.status = 'unsent' and q.needs_confirmation and not q.is_confirmed)) then 'participant'
    when bool_or(q.problem = 'no_email' and q.status = 'unsent') then 'staff'
    else 'other_party' end::app_public.party)
  into v_turn from app_public.form_requests q
  where q.task_id = task.id and app_private.stands(q) and not (q.status = 'declined' and q.source_key not in (
    select n.source_key from app_private.named_outsiders(task.person_id, v_ask) n));
  if v_turn = 'participant' then
    perform app_private.notify_participant(task, 'your_turn');
  elsif v_turn = 'staff' then
    perform app_private.notify_staff(p, 'staff_turn', task) from app_public.people p where p.id = task.person_id;
  end if;
end;
$$;

-- The same after a change that may also complete the task. One that is opening is completed by its enrollment.
create function app_private.settle_requests(task_id uuid) returns void
language plpgsql volatile as $$
declare
  v_task app_public.tasks := app_private.lock_task(task_id);
begin
  if v_task.respondent = 'outsider' and v_task.waiting_on is not null
    and app_private.has_enough_answers(task_id, app_private.task_definition(v_task) -> 'ask')
  then
    perform app_private.transition_task(task_id, 'task_completed');
  else
    perform app_private.follow_requests(v_task);
  end if;
end;
$$;

create function app_private.follow_source_form(source app_public.tasks) returns void
language plpgsql volatile as $$
begin
  perform app_private.settle_requests(t.id) from app_public.tasks t
  where t.person_id = source.person_id and t.respondent = 'outsider' and t.waiting_on is not null
    and app_private.task_definition(t) #>> '{ask, from}' = source.form_code;
end;
$$;

-- A task that opens again asks afresh. The earlier answers stay for staff to read.
create function app_private.outdate_requests() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.end_request(q.id, 'withdrawn') from app_public.form_requests q
  where q.task_id = new.id and q.status in ('unsent', 'sent');
  update app_public.form_requests q set is_current = false where q.task_id = new.id;
  return null;
end;
$$;
