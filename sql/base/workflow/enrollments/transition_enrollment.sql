-- The status that an event leads to; null if it is not legal. A host's enrollment is complete from their first
-- agreement on, and they go on hosting, so only theirs can be declined after that.
create function app_private.status_after(enrollment app_public.enrollments, event text)
returns app_public.enrollment_status
language sql stable as $$
  select r.to_status from app_private.enrollment_transitions r
  where r.event = status_after.event and r.from_status = enrollment.status
    and ((r.from_status, r.to_status) <> ('completed', 'declined') or (
      app_private.serves_after_completion(enrollment.person_id)
      and enrollment.id = app_private.main_enrollment_id(enrollment.person_id)) is true);
$$;

create function app_private.enrollment_obstacle(enrollment app_public.enrollments, event text)
returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.done_if(exists (
      select from app_private.enrollment_transitions r
      where r.event = enrollment_obstacle.event and r.to_status = enrollment.status)),
    app_private.obstacle_if(app_private.status_after(enrollment, event) is null,
      'INVALID_TRANSITION', format('The enrollment is %s.', enrollment.status)),
    app_private.obstacle_if(
      event = 'enrollment_resumed'
        and exists (select from app_public.people p where p.id = enrollment.person_id and p.status = 'deactivated'),
      'INVALID_TRANSITION', 'Reactivate the person first.'),
    app_private.obstacle_if(
      event = 'enrollment_withdrawn' and enrollment.purpose = 'renewal'
        and exists (select from app_public.tasks t where t.enrollment_id = enrollment.id),
      'INVALID_TRANSITION', 'A renewal cannot be withdrawn. Staff can waive it.'),
    app_private.obstacle_if(
      enrollment.purpose = 'main' and enrollment.ended_at is not null
        and (app_private.live_enrollment(enrollment.person_id)).id is not null,
      'CONFLICT', 'The person has a newer enrollment under way.'));
$$;

-- The one function that changes an enrollment's status. Asking for the status it has changes nothing.
create function app_private.transition_enrollment(enrollment_id uuid, event text, reason text default null)
returns app_public.enrollments
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_before app_public.enrollments;
  v_enrollment app_public.enrollments;
  v_status app_public.enrollment_status;
begin
  select * into strict v_before from app_public.enrollments e where e.id = enrollment_id for no key update;
  if not app_private.require_clear(app_private.enrollment_obstacle(v_before, event)) then
    return v_before;
  end if;
  v_status := app_private.status_after(v_before, event);

  update app_public.enrollments e
  set status = v_status, ended_at = case when v_status not in ('active', 'paused') then now() end
  where e.id = enrollment_id
  returning * into v_enrollment;
  perform app_private.record_event(
    event, v_before.provider_id, v_before.person_id, enrollment_id, null, v_before.status::text, v_status::text,
    reason);
  perform app_private.settle_enrollment(enrollment_id);
  perform app_private.on_enrollment_changed(v_enrollment, event);
  if v_status in ('declined', 'withdrawn') then
    perform app_private.on_leave(v_before.person_id, case when v_before.purpose <> 'main' then enrollment_id end);
  end if;
  return v_enrollment;
end;
$$;
