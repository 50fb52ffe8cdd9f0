-- The host whose household the caller may change: themselves or, for staff, any host within reach.
create function app_private.lock_household(caller app_public.people, host_id uuid) returns app_public.people
language plpgsql volatile as $$
declare
  v_host app_public.people;
begin
  perform app_private.lock_matching(caller.provider_id);
  select * into v_host from app_public.people p
  where p.id = coalesce(host_id, caller.id) and p.role = 'host' and p.status not in ('unconfirmed', 'erased')
    and app_private.can_reach(caller, p.provider_id, p.id);
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such host.');
  end if;
  perform from app_public.enrollments e where e.id = app_private.main_enrollment_id(v_host.id) for no key update;
  return v_host;
end;
$$;

create function app_private.lock_member(caller app_public.people, member_id uuid) returns app_public.household_members
language plpgsql volatile as $$
declare
  v_host_id uuid;
begin
  select m.person_id into v_host_id from app_public.household_members m
  where m.id = member_id and app_private.can_reach(caller, m.provider_id, m.person_id)
    and (app_private.is_adult(m) or app_hidden.is_entrusted_with(m.person_id));
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such member of the household.');
  end if;
  perform app_private.lock_household(caller, v_host_id);
  return (select m from app_public.household_members m where m.id = member_id);
end;
$$;

-- Each change can send a mail and raise an alert.
create function app_private.count_household_change(host_id uuid) returns void
language plpgsql volatile as $$
begin
  if host_id = app_hidden.caller_id() and not app_private.count_attempt('household', host_id::text, 20, '1 day') then
    perform app_hidden.fail('RATE_LIMITED', 'The limit is 20 changes to a household in a day. Tell your coordinator.');
  end if;
end;
$$;
