create function app_private.case_status(person app_public.people) returns app_public.case_status
language plpgsql stable as $$
begin
  return case
    when person.status = 'deactivated' then 'deactivated'
    when person.status = 'pending' then 'not_joined'
    when exists (
      select from app_public.matches m where (m.guest_id = person.id or m.host_id = person.id) and m.status = 'staying'
    ) then 'staying'
    else coalesce((app_private.main_enrollment(person.id)).status::text, 'active')
  end;
end;
$$;

create function app_private.refresh_case(person_id uuid, active_at timestamptz default null) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_person app_public.people;
  v_status app_public.case_status;
  v_task app_public.tasks;
  v_tab app_public.case_tab;
  v_name text;
begin
  -- Locked before anything is read, so that of two transactions the later sees what both did.
  perform from app_public.cases c where c.id = person_id for no key update;
  select * into v_person from app_public.people p
  where p.id = person_id and p.role in ('guest', 'host') and p.status not in ('unconfirmed', 'erased');
  if not found then
    return;
  end if;
  v_name := app_private.listed_name(v_person);
  v_status := app_private.case_status(v_person);
  -- The open task, staff's first; or else the one at which the person stopped. A renewal comes after their other work.
  select t.* into v_task from app_public.tasks t
  where t.person_id = person_id and t.enrollment_id is not null
    and (t.waiting_on is not null
      or (t.resume_status is not null and v_status in ('paused', 'declined', 'withdrawn', 'deactivated')))
  order by t.waiting_on = 'staff' desc nulls last, t.renews_id is null desc,
    case when not t.any_order then t.updated_at end desc, t.position limit 1;
  v_tab := case
    when v_task.waiting_on = 'staff' then 'staff_turn'
    when v_task.waiting_on = 'participant' and v_person.status = 'active' and app_private.has_no_way_in(person_id)
      then 'staff_turn'
    when v_status in ('not_joined', 'paused', 'staying') then v_status::text
    when v_task.waiting_on = 'participant' then 'their_turn'
    when v_task.waiting_on = 'other_party'
      or exists (select from app_public.matches m where (m.guest_id = person_id or m.host_id = person_id) and m.live)
        then 'matching'
    -- All staff read the tab, so an alert that rests on a restricted answer does not count.
    when exists (
      select from app_public.alerts a
      where (a.person_id = person_id or a.counterpart_id = person_id) and a.resolved_at is null and not a.restricted
    ) then 'staff_turn'
    else 'closed' end;

  insert into app_public.cases as c
    (id, provider_id, person_id, name, role, coordinator_id, status, tab, stage, task_id, waiting_on, last_activity_at,
      texts, search_text)
  select person_id, v_person.provider_id, person_id, v_name, v_person.role, v_person.coordinator_id, v_status, v_tab,
    g.ref, v_task.id, v_task.waiting_on, coalesce(active_at, v_person.created_at), coalesce(g.texts, '{}'),
    app_hidden.search_words(concat_ws(' ', v_name, v_person.email, v_person.phone, (
      select string_agg(concat_ws(' ', m.name, m.preferred_name, m.email, m.phone), ' ')
      from app_public.merges m where m.person_id = person_id)))
  from (select) one left join app_public.task_groups g on g.id = v_task.task_group_id
  on conflict (id) do update set
    (name, role, coordinator_id, status, tab, stage, task_id, waiting_on, texts, search_text) = (
      excluded.name, excluded.role, excluded.coordinator_id, excluded.status, excluded.tab, excluded.stage,
      excluded.task_id,
      excluded.waiting_on, excluded.texts, excluded.search_text),
    last_activity_at = greatest(c.last_activity_at, active_at);
end;
$$;

-- Runs as the transaction commits, when every change has settled, and so with the caller's rights unless it says
-- otherwise.
create function app_private.refresh_case_of_person() returns trigger
language plpgsql volatile security definer set search_path = '' as $$
begin
  perform app_private.refresh_case(new.id);
  return null;
end;
$$;

create function app_private.refresh_case_of_event() returns trigger
language plpgsql volatile security definer set search_path = '' as $$
begin
  -- A follow-up that opens and lapses by the clock is nobody's activity, and must not put off retention.
  if new.actor_id is null
    and exists (select from app_public.enrollments e where e.id = new.enrollment_id and e.purpose = 'follow_up')
  then
    perform app_private.refresh_case(new.person_id);
  else
    perform app_private.refresh_case(new.person_id, new.created_at);
  end if;
  return null;
end;
$$;
