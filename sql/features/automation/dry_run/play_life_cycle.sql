create function app_private.made_up_admin_id(provider_id uuid) returns uuid
language sql stable as $$
  select p.id from app_public.people p where p.provider_id = made_up_admin_id.provider_id and p.role = 'admin';
$$;

-- One made-up outsider stands for all whom the task needs.
create function app_private.play_outsider(task app_public.tasks, answers jsonb) returns app_public.form_responses
language plpgsql volatile as $$
declare
  v_request app_public.form_requests := app_private.ask_outsider(task, task.form_code, 'Made-up outsider', null);
  v_draft app_public.form_responses;
begin
  perform set_config('hosthome.token', '', true);
  v_draft := app_private.save_request_draft(app_private.request_draft(v_request, null), answers);
  if app_private.finish_request(v_draft, ('link', null, null)) then
    perform app_private.transition_task(t.id, 'task_completed') from app_public.tasks t
    where t.id = task.id and t.status <> 'complete';
  end if;
  return (select r from app_public.form_responses r where r.id = v_draft.id);
end;
$$;

create function app_private.play_submission(task app_public.tasks, answers jsonb) returns void
language plpgsql volatile as $$
declare
  v_response app_public.form_responses;
begin
  if task.respondent = 'outsider' then
    v_response := app_private.play_outsider(task, coalesce(answers -> task.ref, '{}'));
  else
    perform app_private.act_as(
      case task.respondent when 'staff' then app_private.made_up_admin_id(task.provider_id) else task.person_id end);
    perform app_public.save_form_response(task.id, coalesce(answers -> task.ref, '{}'));
    v_response := app_public.submit_form_response(task.id);
  end if;
  if v_response.status <> 'submitted' then
    perform app_hidden.fail('INVALID_INPUT', format('The made-up answers for the task %s have problems. %s',
      task.ref, (select string_agg(p.path || ': ' || p.message, ' ') from unnest(v_response.problems) p)));
  end if;
end;
$$;

-- Does the next thing that an open task needs, through the API's own functions, and names it.
create function app_private.play_step(task app_public.tasks, answers jsonb, facts jsonb) returns text
language plpgsql volatile as $$
declare
  v_review app_public.reviews := (
    select r from app_private.task_reviews(task.id) r where r.status = 'pending' order by r.part limit 1);
  v_admin_id uuid := app_private.made_up_admin_id(task.provider_id);
  v_decision app_public.review_decision := coalesce(facts ->> 'decision', 'approve');
begin
  if task.kind <> 'form' then
    perform app_private.act_as(v_admin_id);
    perform app_private.add_check_record(task, 'passed', expires_on => (facts ->> 'expiresOn')::date)
      where task.kind = 'check';
    perform app_private.transition_task(task.id, 'task_completed');
    return 'complete';
  elsif v_review.id is null then
    perform app_private.play_submission(task, answers);
    return 'submit';
  elsif v_review.reviewer_id is null then
    perform app_private.act_as(v_admin_id);
    perform app_public.assign_review(v_review.id, app_private.add_made_up_reviewer(v_review));
    return 'assign';
  end if;

  if v_decision = 'send_back' and v_review.level = 1 then
    v_decision := 'approve';
  end if;
  perform app_private.act_as(v_review.reviewer_id);
  perform app_public.decide_review(v_review.id, v_decision,
    case when v_decision = 'request_changes' then 'A made-up comment.' end, remark => 'A made-up remark.');
  return 'review: ' || v_decision;
end;
$$;

-- Goes on until the task `last_ref` is done, no task is open, or a review sends the work back.
-- A made-up decision holds for that task alone, if one is named.
create function app_private.play_life_cycle(
  enrollment app_public.enrollments, last_ref text, answers jsonb, facts jsonb)
returns app_public.tested_step[]
language plpgsql volatile as $$
declare
  v_steps app_public.tested_step[] := array[app_private.report_step(enrollment, 'create', null, facts)];
  v_task app_public.tasks;
  v_step text;
begin
  loop
    select * into v_task from app_public.tasks t where t.enrollment_id = enrollment.id and t.waiting_on is not null
      and not exists (select from app_public.tasks l
        where l.enrollment_id = enrollment.id and l.ref = last_ref and l.position < t.position)
    order by t.position limit 1;
    exit when not found;
    v_step := app_private.play_step(v_task, answers, case when v_task.ref <> last_ref then '{}' else facts end);
    v_steps := v_steps || app_private.report_step(enrollment, v_step, v_task.ref, facts - 'decision');
    exit when v_step in ('review: request_changes', 'review: send_back');
  end loop;
  return v_steps;
end;
$$;
