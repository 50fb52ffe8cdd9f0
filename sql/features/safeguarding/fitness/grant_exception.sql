create function app_private.record_exception(
  person app_public.people, kind app_public.safety_record_kind, reason text,
  task_id uuid default null, source_id uuid default null
) returns void
language sql volatile as $$
  insert into app_public.safety_records (provider_id, person_id, kind, source_id, task_id, actor_id, text, birth_date)
  values (person.provider_id, person.id, kind, source_id, task_id, app_hidden.caller_id(), reason,
    case when person.role = 'guest' then app_private.birth_date_of(person) end);

  select app_private.record_event(kind::text, person.provider_id, person.id, task_id => task_id);
  select app_private.refresh_fitness(person.provider_id, person.id) where person.role = 'host';
  select app_private.notify(
    a.id, 'safety_exception', '/people/' || person.id, jsonb_build_object('person', person.name), about_id => person.id)
  from app_public.people a
  where a.provider_id = person.provider_id and a.role = 'admin' and a.id <> app_hidden.caller_id()
    and not app_private.is_veiled(a, person.id);
$$;

-- What of a task only an admin can set aside: its failures, a waiver that makes a home unfit, and a guest's holds.
create function app_private.exceptions_needed(task app_public.tasks)
returns table (kind app_public.safety_record_kind, source_id uuid)
language sql stable as $$
  select 'failure_overturned'::app_public.safety_record_kind, c.id
  from app_private.standing_failures(task.person_id) c where task.kind = 'check' and c.task_id = task.id
  union all
  select 'waiver_accepted', app_private.standing_waiver(task)
  from app_public.people p, app_private.fitness(p.id) f
  where task.waived and p.id = task.person_id and p.role = 'host' and f.task_id = task.id
    and f.reason in ('waived_check', 'waived_application')
  union all
  select distinct r.exception, null::uuid
  from app_private.guest_holds(task.person_id) h join app_private.guest_hold_reasons r using (reason)
  where task.kind in ('form', 'match') and h.task_id = task.id;
$$;

create function app_public.grant_exception(task_id uuid, reason text) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_admin();
  v_task app_public.tasks;
  v_person app_public.people;
begin
  perform app_private.lock_matching(v_caller.provider_id);
  -- Not lock_task: a failure still counts after its task has left the enrollment.
  select * into v_task from app_public.tasks t
  where t.id = task_id and app_private.can_reach(v_caller, t.provider_id, t.person_id);
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such task.');
  end if;
  reason := app_private.required_text(reason, 'reason', 2000);
  select * into v_person from app_public.people p where p.id = v_task.person_id;

  perform app_private.record_exception(v_person, e.kind, reason, task_id, e.source_id)
  from app_private.exceptions_needed(v_task) e;
  if not found and not exists (
    select from app_public.safety_records r where r.task_id = task_id and r.text = reason
  ) then
    perform app_hidden.fail('INVALID_TRANSITION', 'This task has no failure to overturn and no waiver to accept.');
  end if;
  perform app_private.waive_consent_tasks(v_person.id, reason)
  where v_task.ref = app_private.consent_rule(v_person.id) ->> 'ref';
  perform app_private.tend_alerts(v_person.provider_id) where v_person.role = 'guest';
  return v_person;
end;
$$;

comment on function app_public.grant_exception is
$$@resultFieldName person
@param reason Why this is safe. It stays in the person's safety record.
Overturns a failed check, which must then still be passed, or accepts that a host's check or application was waived.
For a guest, it sets aside each of their `guestHolds` that names the task. The other admins are told. For admins.$$;
grant execute on function app_public.grant_exception to hosthome_api;
