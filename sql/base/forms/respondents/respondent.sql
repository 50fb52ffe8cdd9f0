-- What stops a staff member from acting with a person, in their place. It takes someone who is entrusted with their
-- restricted answers, since a draft and a choice of host both show those.
create function app_private.assistant_obstacle(staff app_public.people, person_id uuid) returns app_private.obstacle
language plpgsql stable as $$
declare
  v_person app_public.people := (select p from app_public.people p where p.id = person_id);
begin
  return coalesce(
    app_private.obstacle_if(app_private.can_reach(staff, v_person.provider_id, person_id) is not true,
      'NOT_FOUND', 'There is no such person.'),
    app_private.obstacle_if(
      app_hidden.is_staff(v_person.role) or not (v_person.allows_assistance or app_private.has_no_way_in(person_id)),
      'FORBIDDEN', 'This person has a sign-in, and has not allowed staff to do this with them.'),
    app_private.obstacle_if(
      (staff.status = 'active' and (staff.role = 'admin' or staff.id = v_person.coordinator_id)) is not true,
      'FORBIDDEN', 'Only the person''s own coordinator or an admin can do this.'),
    app_private.obstacle_if(v_person.status <> 'active', 'FORBIDDEN', 'This person''s account is not active.'));
end;
$$;

-- Whether the person has saved a task's draft since it was begun, or since staff last did.
create function app_private.is_typed_alone(task_id uuid) returns boolean
language sql stable as $$
  select exists (
    select from app_private.top_response(task_id) r
    where r.status = 'draft' and r.revision > greatest(0,
      (select max(t.revision) from app_hidden.response_typists t where t.response_id = r.id),
      (select b.revision + 1 from app_public.form_responses b
       where b.task_id = r.task_id and b.position = r.position - 1)));
$$;

-- The one function that says who may do a task's own work now: read its draft, save, attach files, submit, have it
-- signed, or tick off a lesson. An outsider has no sign-in, and answers by a link instead.
create function app_private.respondent_obstacle(task app_public.tasks, respondent app_public.people)
returns app_private.obstacle
language plpgsql stable as $$
begin
  if task.respondent <> 'participant' then
    return coalesce(
      app_private.obstacle_if(task.respondent = 'outsider' or not app_hidden.is_staff(respondent.role),
        'FORBIDDEN', 'Someone else fills in this form.'),
      app_private.staff_respondent_obstacle(respondent, task.person_id, coalesce(
        (app_private.top_response(task.id)).form_id,
        (app_private.available_form(task.provider_id, task.form_code)).id)));
  elsif respondent.id = task.person_id then
    return null;
  end if;
  return coalesce(
    app_private.assistant_obstacle(respondent, task.person_id),
    app_private.obstacle_if(
      app_private.is_typed_alone(task.id)
        and not (select p.allows_assistance from app_public.people p where p.id = task.person_id),
      'FORBIDDEN', 'The person typed this draft alone, and has not allowed staff to read it.'));
end;
$$;

create function app_private.lock_respondent_task(
  task_id uuid, respondent app_public.people, kinds app_public.task_kind[]
) returns app_public.tasks
language plpgsql volatile as $$
declare
  v_task app_public.tasks;
begin
  -- The person is locked before their enrollment. This also waits for a permission that is being withdrawn.
  if app_hidden.is_staff(respondent.role) then
    perform from app_public.people p
    where p.id = (select t.person_id from app_public.tasks t where t.id = task_id)
      and p.provider_id = respondent.provider_id
    for no key update;
  end if;
  v_task := app_private.lock_task(task_id, respondent);
  perform app_private.require_clear(
    coalesce(app_private.respondent_obstacle(v_task, respondent), app_private.kind_obstacle(v_task, kinds)));
  return v_task;
end;
$$;

-- For whom a call is made: the caller, or the person whose word they are recording.
create function app_private.acting_person(person_id uuid) returns app_public.people
language plpgsql volatile as $$
declare
  v_caller app_public.people := app_private.require_caller();
begin
  if coalesce(person_id, v_caller.id) = v_caller.id then
    return v_caller;
  end if;
  perform app_private.require_clear(app_private.assistant_obstacle(v_caller, person_id));
  return (select p from app_public.people p where p.id = person_id);
end;
$$;
