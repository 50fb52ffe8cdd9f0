-- For the owner's functions, what the policy on incidents says.
create function app_private.may_see_incident(staff app_public.people, incident app_public.incidents) returns boolean
language sql stable as $$
  select app_hidden.is_staff(staff.role) and app_private.can_reach(staff, incident.provider_id, incident.person_id)
    and not exists (
      select from app_public.matches m where m.id = incident.match_id and app_private.is_veiled(staff, m.host_id));
$$;

create function app_private.lock_incident(staff app_public.people, incident_id uuid) returns app_public.incidents
language plpgsql volatile as $$
declare
  v_incident app_public.incidents;
begin
  perform app_private.lock_matching(staff.provider_id);
  select * into v_incident from app_public.incidents i
  where i.id = incident_id and app_private.may_see_incident(staff, i);
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such incident.');
  end if;
  return v_incident;
end;
$$;
