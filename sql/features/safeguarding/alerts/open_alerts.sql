-- Whether a guest or host is on the caller's own lists. Someone with no active coordinator is on everyone's.
create function app_hidden.is_mine(person_id uuid) returns boolean
language sql stable as $$
  select coalesce(c.id = (select app_hidden.caller_id()), true)
  from app_public.people p left join app_public.people c on c.id = p.coordinator_id and c.status = 'active'
  where p.id = person_id and p.status <> 'erased';
$$;

create function app_public.open_alerts(mine boolean default false, person_id uuid default null)
returns setof app_public.alerts
language sql stable as $$
  select * from app_public.alerts a
  where a.resolved_at is null
    and (open_alerts.person_id is null or a.person_id = open_alerts.person_id
      or a.counterpart_id = open_alerts.person_id)
    and (mine is not true or app_hidden.is_mine(a.person_id) or app_hidden.is_mine(a.counterpart_id)
      or a.acknowledger_id = (select app_hidden.caller_id())
      or (app_hidden.is_for_admins(a) and (select app_hidden.admin_provider_id()) is not null))
  order by a.severity, a.acknowledged_at is not null, a.created_at, a.id;
$$;
comment on function app_public.open_alerts is
$$@param mine Only those of the caller's people and of people with no coordinator. For an admin, also the urgent ones
and those about a guest who may not be placed.
@param person_id Only those about this person, or about the other side of one of their matches.
The alerts that are not resolved: by severity, then unacknowledged first, then oldest first. For staff.$$;

grant execute on function app_hidden.is_mine, app_public.open_alerts to hosthome_api;
