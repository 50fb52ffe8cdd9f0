create function app_private.check_in_days(provider_id uuid) returns integer
language sql stable as $$
  select (app_private.match_settings(provider_id) #> '{checkIns, everyDays}')::integer;
$$;

create function app_private.open_check_ins(match app_public.matches) returns setof app_public.tasks
language sql stable as $$
  select t.* from app_public.tasks t join app_public.enrollments e on e.id = t.enrollment_id
  where t.match_id = match.id and e.purpose = 'check_in' and e.ended_at is null;
$$;

-- A check-in is an enrollment of one form task, so it is saved, submitted and kept private like any
-- other form. Someone who has not done the last one is reminded of it instead.
create function app_private.ask_for_check_in(match app_public.matches, person app_public.people) returns void
language plpgsql volatile as $$
declare
  v_open app_public.tasks := (select t from app_private.open_check_ins(match) t where t.person_id = person.id limit 1);
  v_form app_public.forms := app_private.available_form(
    match.provider_id, app_private.match_settings(match.provider_id) -> 'checkIns' ->> (person.role || 'Form'));
  v_enrollment_id uuid;
begin
  if v_open.id is not null then
    perform app_private.notify_participant(v_open, 'your_turn');
    perform app_private.notify_staff(person, 'check_in_missed', v_open);
  elsif v_form.id is not null then
    v_enrollment_id := app_private.start_side_enrollment(
      app_private.main_enrollment(person.id),
      'check_in',
      jsonb_build_object('groups', jsonb_build_array(jsonb_build_object(
        'ref', '$check-in', 'title', v_form.definition -> 'title',
        'tasks', jsonb_build_array(jsonb_build_object(
          'ref', '$check-in', 'kind', 'form', 'form', v_form.code, 'title', v_form.definition -> 'title'))))));
    update app_public.tasks set match_id = match.id where enrollment_id = v_enrollment_id;
  end if;
end;
$$;

-- For the worker. `at` lets a test move time on.
create function app_private.start_due_check_ins(at timestamptz default now()) returns void
language plpgsql volatile as $$
declare
  v record;
  v_match app_public.matches;
begin
  for v in
    select s.id, s.provider_id, s.match_id, (at at time zone p.time_zone)::date as today
    from app_public.stays s join app_public.providers p on p.id = s.provider_id
    where s.next_check_in_on <= (at at time zone p.time_zone)::date order by s.provider_id
  loop
    perform app_private.lock_matching(v.provider_id);
    update app_public.stays set next_check_in_on = v.today + app_private.check_in_days(v.provider_id)
    where id = v.id and next_check_in_on <= v.today;
    continue when not found;
    select * into v_match from app_public.matches where id = v.match_id;
    perform app_private.ask_for_check_in(v_match, p) from app_public.people p
    where p.id in (v_match.guest_id, v_match.host_id) and p.status = 'active';
  end loop;
end;
$$;

create function app_private.close_check_ins(match app_public.matches) returns void
language sql volatile as $$
  select app_private.transition_enrollment(t.enrollment_id, 'enrollment_withdrawn', 'The stay has ended.')
  from app_private.open_check_ins(match) t;
$$;
