create function app_private.is_adult(member app_public.household_members, day date default null) returns boolean
language sql stable as $$
  select member.adult_on is null or member.adult_on <= coalesce(day, app_private.provider_today(member.provider_id));
$$;

-- Those who live with a task's person and whom its `each` takes in, now or once they are 18.
create function app_private.checked_members(task app_public.tasks) returns setof app_public.household_members
language plpgsql stable rows 2 as $$
begin
  if task.kind = 'check' and exists (select from app_public.household_members m where m.person_id = task.person_id) then
    return query select * from app_public.household_members m
    where m.person_id = task.person_id and m.left_at is null and app_private.task_definition(task) ? 'each';
  end if;
end;
$$;

-- The other adults who have no pass that holds on a day.
create function app_private.unchecked_adults(task app_public.tasks, day date)
returns table (member_id uuid, has_expired boolean)
language sql stable as $$
  select m.id, c.expires_on is not null
  from app_private.checked_members(task) m, app_private.latest_check(task.id, m.id) c
  where app_private.is_adult(m, day) and (c.outcome is distinct from 'passed' or c.expires_on < day);
$$;

create function app_private.awaits_adults(task app_public.tasks) returns boolean
language sql stable as $$
  select exists (select from app_private.unchecked_adults(task, app_private.provider_today(task.provider_id)));
$$;

-- Whether everyone whom a check is of has passed it.
create function app_private.have_all_passed(task app_public.tasks) returns boolean
language sql stable as $$
  select (app_private.latest_check(task.id)).outcome is not distinct from 'passed'
    and not app_private.awaits_adults(task) and not app_private.has_standing_failure(task);
$$;

create function app_private.adults_obstacle(task app_public.tasks) returns app_private.obstacle
language sql stable as $$
  select app_private.obstacle_if(task.renews_id is null and app_private.awaits_adults(task), 'INVALID_TRANSITION',
    'Each adult in the home needs a check of their own. Record those first.');
$$;

-- What stands against a record for a member. A failure needs no consent, since what staff know must count.
create function app_private.member_check_obstacle(
  task app_public.tasks, member_id uuid, outcome app_public.check_outcome
) returns app_private.obstacle
language sql stable as $$
  select case when member_id is not null then coalesce(
    app_private.obstacle_if(m.id is null, 'NOT_FOUND', 'This check is of no such adult.'),
    app_private.obstacle_if(outcome = 'passed' and m.consented_at is null, 'INVALID_TRANSITION',
      'This adult has not agreed to a check yet, so it cannot be recorded as passed.')) end
  from (select) one left join app_private.checked_members(task) m on m.id = member_id and app_private.is_adult(m);
$$;
