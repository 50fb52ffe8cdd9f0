-- Whose turn a task of a match is; null when the match has come far enough for it to be complete.
create function app_private.turn_in_match(task app_public.tasks, match app_public.matches) returns app_public.party
language plpgsql stable as $$
declare
  v_side app_public.match_party := case task.person_id when match.guest_id then 'guest' else 'host' end;
  v_signed app_public.match_party[];
begin
  if task.kind = 'match' then
    return case when match.status >= 'accepted' then null
      when (match.status = 'proposed') = (v_side = 'guest') then 'participant' else 'other_party' end;
  elsif task.joint then
    return case when match.met_at is null then task.waiting_on end;
  elsif task.kind <> 'agreement' then
    return task.waiting_on;
  elsif match.status = 'accepted' then
    return case when (case v_side when 'guest' then match.guest_confirmed_at else match.host_confirmed_at end) is null
      then 'participant' else 'other_party' end;
  end if;

  v_signed := array(
    select s.party from app_public.agreement_signatures s join app_public.agreements a on a.id = s.agreement_id
    where a.match_id = match.id);
  return case when match.status >= 'agreed' then null
    when v_side <> all (v_signed) then 'participant' when v_signed @> '{guest, host}' then 'staff'
    else 'other_party' end;
end;
$$;

-- Brings each side's open task in line with the match. A side that is paused catches up when its
-- task opens again, so neither side's workflow ever waits on the other's lock.
create function app_private.sync_match_tasks(match_id uuid) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_match app_public.matches := (select m from app_public.matches m where m.id = match_id);
  v_task_id uuid;
  v_task app_public.tasks;
  v_turn app_public.party;
begin
  for v_task_id in
    select t.id from app_public.tasks t where t.match_id = match_id and t.waiting_on is not null and v_match.live
  loop
    v_task := app_private.lock_task(v_task_id);
    continue when v_task.waiting_on is null;
    v_turn := app_private.turn_in_match(v_task, v_match);
    if v_turn is null then
      perform app_private.transition_task(v_task_id, 'task_completed');
    else
      perform app_private.pass_turn(v_task, v_turn);
    end if;
  end loop;
end;
$$;

-- Called once a transition of a match's task has settled.
create function app_private.follow_match_task(task app_public.tasks, event text) returns void
language plpgsql volatile as $$
begin
  if task.joint then
    perform app_private.require_clear(app_private.joint_step_obstacle(task, event));
  end if;
  if task.status = 'complete' and task.joint then
    update app_public.matches set met_at = now() where id = task.match_id and met_at is null;
    perform app_private.sync_match_tasks(task.match_id);
  elsif event = 'form_submitted' and task.ref = '$check-in' then
    perform app_private.notify_staff(p, 'check_in_received', task) from app_public.people p where p.id = task.person_id;
  elsif event = 'task_opened' then
    perform app_private.sync_match_tasks(task.match_id);
  end if;
end;
$$;

-- Booking the joint meeting, or getting past it, is a step of the match.
create function app_private.joint_step_obstacle(task app_public.tasks, event text) returns app_private.obstacle
language plpgsql stable as $$
begin
  return (
    select app_private.match_step_obstacle(m) from app_public.matches m
    where task.joint and event in ('meeting_booked', 'task_completed', 'task_waived')
      and m.id = task.match_id and m.met_at is null);
end;
$$;

-- These tasks stand for what two people did together, so staff cannot waive or reopen one side's.
create function app_private.led_by_match_obstacle(task app_public.tasks, action app_public.staff_action)
returns app_private.obstacle
language sql stable as $$
  select app_private.obstacle_if(
    task.kind in ('match', 'agreement') or (task.joint and (action = 'reopen_task' or task.waiting_on is null)),
    'INVALID_TRANSITION', 'This task follows its match. Cancel the match or change its agreement instead.');
$$;
