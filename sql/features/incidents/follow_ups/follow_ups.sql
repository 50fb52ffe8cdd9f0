create function app_private.lock_follow_up(staff app_public.people, follow_up_id uuid) returns app_public.follow_ups
language plpgsql volatile as $$
declare
  v_follow_up app_public.follow_ups;
begin
  perform app_private.lock_matching(staff.provider_id);
  select f.* into v_follow_up from app_public.follow_ups f join app_public.incidents i on i.id = f.incident_id
  where f.id = follow_up_id and app_private.may_see_incident(staff, i);
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such follow-up.');
  end if;
  return v_follow_up;
end;
$$;

create function app_private.can_own_follow_up(incident_id uuid, owner_id uuid) returns boolean
language sql stable as $$
  select exists (
    select from app_public.incidents i, app_public.people p
    where i.id = incident_id and p.id = owner_id and p.status = 'active' and app_private.may_see_incident(p, i));
$$;

create function app_private.plan_obstacle(incident_id uuid, due_on date, owner_id uuid, today date)
returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.obstacle_if((due_on between today and today + 366) is not true,
      'INVALID_INPUT', 'A follow-up is due between today and a year from now.'),
    app_private.obstacle_if(not app_private.can_own_follow_up(incident_id, owner_id),
      'INVALID_INPUT', 'The owner must be an active member of staff who can see the incident.'));
$$;

create function app_private.tell_owner(follow_up app_public.follow_ups) returns void
language sql volatile as $$
  select app_private.notify(follow_up.owner_id, 'follow_up_assigned', '/incidents/' || follow_up.incident_id)
  where follow_up.owner_id <> app_hidden.caller_id();
$$;
