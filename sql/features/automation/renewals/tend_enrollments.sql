create function app_private.changes_by_itself(workflow app_public.workflows) returns boolean
language sql immutable as $$
  select workflow.definition @? '$.groups[*].tasks[*] ? (
    exists(@.if) || exists(@.renewBefore) || (@.kind == "form" && exists(@.validMonths)))';
$$;

-- Judges a person's conditions again, and follows their renewals. With a day, also opens those that are due by then.
create function app_private.tend_person(person_id uuid, day date default null) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_main app_public.enrollments := app_private.main_enrollment(person_id);
begin
  if exists (select from app_public.workflows w where w.id = v_main.workflow_id and app_private.changes_by_itself(w))
    and app_private.takes_part(v_main)
  then
    perform app_private.before_enrollment_lock(v_main.provider_id, person_id);
    select * into v_main from app_public.enrollments e where e.id = v_main.id for no key update;
    perform app_private.settle_enrollment(e.id) from (
      select e.id from app_public.enrollments e
      where e.person_id = person_id and (e.id = v_main.id or (e.purpose = 'match' and e.ended_at is null))
      order by e.created_at for no key update) e;
    perform app_private.follow_renewals(person_id);
    perform app_private.open_renewals(v_main, day) where day is not null and app_private.takes_part(v_main);
  else
    perform app_private.follow_renewals(person_id);
  end if;
end;
$$;

-- For the worker: looks at each person once a day, for birthdays and results that run out. Takes up to 50 people, so
-- that nobody is locked for long, and returns how many.
create function app_private.tend_enrollments() returns integer
language plpgsql volatile as $$
declare
  v record;
  v_count integer := 0;
begin
  for v in
    select e.id, e.person_id, d.today
    from app_public.workflows w
    cross join app_private.provider_today(w.provider_id) d (today)
    join app_public.enrollments e on e.workflow_id = w.id
    where app_private.changes_by_itself(w) and e.purpose = 'main' and e.status not in ('declined', 'withdrawn')
      and e.tended_on is distinct from d.today
    order by e.provider_id, e.id limit 50
  loop
    perform app_private.tend_person(v.person_id, v.today);
    update app_public.enrollments e set tended_on = v.today where e.id = v.id;
    v_count := v_count + 1;
  end loop;
  return v_count;
end;
$$;

-- Runs as the transaction commits, so that no task is taken away or locked under a call that is working on it.
create function app_private.tend_changed_person() returns trigger
language plpgsql volatile security definer set search_path = '' as $$
begin
  perform app_private.tend_person(new.person_id);
  return null;
end;
$$;

create function app_private.follow_renewed_check() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.follow_renewals(new.person_id);
  return null;
end;
$$;
