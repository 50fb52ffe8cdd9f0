-- Coordinators manage guests and hosts; only admins manage staff.
create function app_private.require_manager(staff app_public.people, role app_public.role) returns void
language plpgsql volatile as $$
begin
  if app_hidden.is_staff(role) and staff.role <> 'admin' then
    perform app_hidden.fail('FORBIDDEN', 'Only an admin manages staff.');
  end if;
end;
$$;

create function app_private.lock_managed_person(staff app_public.people, person_id uuid) returns app_public.people
language plpgsql volatile as $$
declare
  v_person app_public.people;
begin
  select * into v_person from app_public.people p
  where p.id = person_id and app_private.can_reach(staff, p.provider_id, p.id)
    and p.status not in ('unconfirmed', 'erased')
  for no key update;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such person.');
  end if;
  perform app_private.require_manager(staff, v_person.role);
  return v_person;
end;
$$;
