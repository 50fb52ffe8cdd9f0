create function app_public.set_suitable_times(task_id uuid, slot_ids uuid[]) returns app_public.tasks
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_task app_public.tasks := app_private.lock_respondent_task(task_id, v_caller, '{meeting}');
  v_host app_public.people := (select p from app_public.people p where p.id = v_task.person_id);
  v_suitable uuid[];
  v_unsuitable uuid[];
begin
  perform app_private.require_clear(coalesce(
    app_private.obstacle_if(not v_task.joint or v_host.role <> 'host',
      'INVALID_INPUT', 'Only a host says which times suit, and only for the joint meeting.'),
    app_private.closed_obstacle(v_task),
    app_private.obstacle_if((app_private.live_booking(task_id)).id is not null,
      'INVALID_TRANSITION', 'The meeting is already booked. If the time does not suit, cancel the booking.')));
  select coalesce(array_agg(o.slot_id) filter (where o.slot_id = any (slot_ids)), '{}'),
    coalesce(array_agg(o.slot_id) filter (where o.slot_id <> all (slot_ids)), '{}')
  into v_suitable, v_unsuitable from app_private.offered_times(v_task) o;
  if (slot_ids <@ v_suitable) is not true then
    perform app_hidden.fail('CONFLICT', 'This time is no longer free. Choose another.');
  end if;

  insert into app_public.host_availabilities as a
    (match_id, provider_id, person_id, suitable_slot_ids, unsuitable_slot_ids)
  values (v_task.match_id, v_task.provider_id, v_task.person_id, v_suitable, v_unsuitable)
  on conflict (match_id) do update set suitable_slot_ids = v_suitable,
    -- A time that was ruled out and is taken just now stays ruled out.
    unsuitable_slot_ids = array(select unnest(a.unsuitable_slot_ids || v_unsuitable) except select unnest(v_suitable))
  where a.suitable_slot_ids <> v_suitable or not a.unsuitable_slot_ids @> v_unsuitable;
  if found then
    perform app_private.record_event(case when v_suitable = '{}' then 'no_time_suits' else 'suitable_times_set' end,
      v_task.provider_id, v_task.person_id, v_task.enrollment_id, v_task.id);
    perform app_private.notify_staff(v_host, 'no_time_suits', v_task) where v_suitable = '{}';
    perform app_private.refresh_turns(v_task.provider_id);
  end if;
  return v_task;
end;
$$;

comment on function app_public.set_suitable_times is
$$@resultFieldName task
@param task_id The host's side of a joint meeting.
@param slot_ids Those of its `offeredTimes` that suit. An empty list says that none does, and staff are told.
Narrows the times that the guest can book. For the host, or staff who `canAssist`.$$;
grant execute on function app_public.set_suitable_times to hosthome_api;
