-- Gives an enrollment fresh matching tasks. The used ones leave it and stay with their match, as history.
create function app_private.renew_matching_tasks(enrollment app_public.enrollments) returns void
language plpgsql volatile as $$
begin
  perform app_private.retire_task(t) from app_public.tasks t
  where t.enrollment_id = enrollment.id and t.match_id is not null;
  perform app_private.lay_out_again(enrollment);
  perform app_private.settle_enrollment(enrollment.id);
end;
$$;

-- Frees one side's workflow from a match that is over.
create function app_private.return_to_matching(match app_public.matches, person_id uuid) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_task app_public.tasks;
  v_enrollment app_public.enrollments;
begin
  select t.* into v_task from app_public.tasks t
  where t.match_id = match.id and t.person_id = person_id and t.kind = 'match' and t.enrollment_id is not null;
  select * into v_enrollment from app_public.enrollments e where e.id = v_task.enrollment_id for no key update;

  if v_enrollment.id is null or v_enrollment.status in ('declined', 'withdrawn') then
    return;
  elsif v_enrollment.purpose = 'match' then
    perform app_private.transition_enrollment(v_enrollment.id, 'enrollment_withdrawn')
    where v_enrollment.ended_at is null;
  elsif v_task.status <> 'complete' then
    -- Nothing was done yet, so the same tasks serve the next match.
    update app_public.tasks t set match_id = null,
      resume_waiting_on = case when t.resume_status is not null then app_private.first_turn(t) end
    where t.match_id = match.id and t.enrollment_id = v_enrollment.id;
    perform app_private.pass_turn(t, app_private.first_turn(t)) from app_public.tasks t
    where t.id = v_task.id and t.waiting_on is not null;
  elsif (app_private.main_match_task(person_id)).id = v_task.id then
    perform app_private.renew_matching_tasks(v_enrollment);
  end if;
end;
$$;
