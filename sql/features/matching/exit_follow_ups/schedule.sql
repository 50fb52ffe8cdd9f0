create function app_private.follow_up_settings(provider_id uuid) returns jsonb
language sql stable as $$
  select app_private.match_settings(provider_id) -> 'followUps';
$$;

-- Each is open for 30 days, or until the next. Of an exit that is recorded late, those that are over are left out.
create function app_private.schedule_exit_follow_ups(stay app_public.stays) returns void
language sql volatile as $$
  insert into app_public.exit_follow_ups (provider_id, stay_id, after_days, due_on, closes_on)
  select stay.provider_id, stay.id, d.days, stay.ended_on + d.days, stay.ended_on + d.last_day
  from (
    select days, least(days + 30, lead(days) over (order by days)) - 1 as last_day
    from jsonb_array_elements_text(app_private.follow_up_settings(stay.provider_id) -> 'afterDays') a (item),
      cast(a.item as integer) days) d
  where stay.ended_on + d.last_day >= app_private.provider_today(stay.provider_id);
$$;

create function app_private.followed_match(follow_up app_public.exit_follow_ups) returns app_public.matches
language sql stable as $$
  select m.* from app_public.stays s join app_public.matches m on m.id = s.match_id where s.id = follow_up.stay_id;
$$;

-- A guest who has had a later stay is followed up after that one.
create function app_private.may_follow_up(follow_up app_public.exit_follow_ups) returns boolean
language sql stable as $$
  select exists (
    select from app_private.followed_match(follow_up) m join app_public.people g on g.id = m.guest_id
    where g.status = 'active' and (app_private.main_enrollment(g.id)).status not in ('withdrawn', 'declined')
      and app_private.follow_up_settings(m.provider_id) is not null
      and not exists (
        select from app_public.matches n
        where n.guest_id = g.id and (n.status = 'staying' or (n.status = 'ended' and n.created_at > m.created_at))));
$$;

create function app_private.can_send_follow_up(guest_id uuid) returns boolean
language sql stable as $$
  select not app_private.has_no_way_in(guest_id) and app_private.safe_channels(guest_id) && '{email, text}';
$$;

-- Like a check-in, it is an enrollment of one form task. The task serves no match, so that neither it nor its alerts
-- are about the former host.
create function app_private.start_follow_up_task(follow_up app_public.exit_follow_ups, respondent app_public.respondent)
returns app_public.exit_follow_ups
language plpgsql volatile as $$
declare
  v_form app_public.forms := app_private.available_form(
    follow_up.provider_id, app_private.follow_up_settings(follow_up.provider_id) ->> 'form');
  v_enrollment_id uuid := app_private.start_side_enrollment(
    app_private.main_enrollment((app_private.followed_match(follow_up)).guest_id), 'follow_up',
    jsonb_build_object('groups', jsonb_build_array(jsonb_build_object(
      'ref', '$follow-up', 'title', v_form.definition -> 'title',
      'tasks', jsonb_build_array(jsonb_build_object(
        'ref', '$follow-up', 'kind', 'form', 'form', v_form.code, 'title', v_form.definition -> 'title',
        'respondent', respondent, 'shared', true))))));
begin
  update app_public.exit_follow_ups f set
    guest_task_id = case t.respondent when 'participant' then t.id else f.guest_task_id end,
    staff_task_id = case t.respondent when 'staff' then t.id else f.staff_task_id end
  from app_public.tasks t where f.id = follow_up.id and t.enrollment_id = v_enrollment_id
  returning f.* into follow_up;
  return follow_up;
end;
$$;

-- An exit for "other" may have been a death, and after one for safety a message may reach the wrong person.
create function app_private.open_exit_follow_up(follow_up app_public.exit_follow_ups) returns void
language plpgsql volatile as $$
declare
  v_match app_public.matches := app_private.followed_match(follow_up);
begin
  update app_public.exit_follow_ups f set status = 'open' where f.id = follow_up.id;
  if app_private.can_send_follow_up(v_match.guest_id) and not exists (
    select from app_public.stay_exits x where x.stay_id = follow_up.stay_id and x.reason in ('safety', 'other'))
  then
    perform app_private.start_follow_up_task(follow_up, 'participant');
  else
    perform app_private.notify(s.id, 'follow_up_not_sent', '/matches/' || v_match.id,
      jsonb_build_object('person', app_private.listed_name(g)), about_id => g.id)
    from app_public.people g, app_private.responsible_staff(g) s (id) where g.id = v_match.guest_id;
  end if;
end;
$$;

create function app_private.withdraw_follow_up_tasks(task_ids uuid[]) returns void
language sql volatile as $$
  select app_private.transition_enrollment(e.id, 'enrollment_withdrawn') from (
    select e.id from app_public.enrollments e join app_public.tasks t on t.enrollment_id = e.id
    where t.id = any (task_ids) and e.ended_at is null order by e.id for no key update of e) e;
$$;

-- The enrollments are locked first, as in a submission. One that got in meanwhile stands.
create function app_private.close_exit_follow_up(
  follow_up app_public.exit_follow_ups, status app_public.exit_follow_up_status
) returns void
language sql volatile as $$
  select app_private.withdraw_follow_up_tasks(array[follow_up.guest_task_id, follow_up.staff_task_id]);
  update app_public.exit_follow_ups f set status = close_exit_follow_up.status
  where f.id = follow_up.id and f.status in ('scheduled', 'open');
$$;

-- What should become of one on a day. Null if it stays as it is.
create function app_private.next_follow_up_status(follow_up app_public.exit_follow_ups, day date)
returns app_public.exit_follow_up_status
language sql stable as $$
  select case
    when follow_up.status not in ('scheduled', 'open') or follow_up.due_on > day then null
    when not app_private.may_follow_up(follow_up) then 'cancelled'
    when follow_up.closes_on < day then 'lapsed'
    when follow_up.status = 'scheduled' then 'open' end::app_public.exit_follow_up_status;
$$;

-- For the worker. `at` lets a test move time on.
create function app_private.tend_exit_follow_ups(at timestamptz default now()) returns void
language plpgsql volatile as $$
declare
  v record;
  v_follow_up app_public.exit_follow_ups;
  v_status app_public.exit_follow_up_status;
begin
  for v in
    select f.id, f.provider_id, d.today
    from app_public.exit_follow_ups f join app_public.providers p on p.id = f.provider_id,
      cast(at at time zone p.time_zone as date) d (today)
    where f.status in ('scheduled', 'open') and f.due_on <= d.today
      and app_private.next_follow_up_status(f, d.today) is not null
    order by f.provider_id, f.due_on
  loop
    perform app_private.lock_matching(v.provider_id);
    select * into v_follow_up from app_public.exit_follow_ups f where f.id = v.id;
    v_status := app_private.next_follow_up_status(v_follow_up, v.today);
    if v_status = 'open' then
      perform app_private.open_exit_follow_up(v_follow_up);
    elsif v_status is not null then
      perform app_private.close_exit_follow_up(v_follow_up, v_status);
    end if;
  end loop;
end;
$$;
