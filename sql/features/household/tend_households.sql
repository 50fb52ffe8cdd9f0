create function app_private.warn_of_birthday(member app_public.household_members) returns void
language sql volatile as $$
  update app_public.household_members m set warned_at = now() where m.id = member.id;
  select app_private.note_household_change(member.person_id, 'member_turning_18', restricted => true);
  select app_private.notify(member.person_id, 'member_turning_18', '/household');
$$;

-- For the worker. Warns 30 days before a child turns 18, and asks for their consent on the day. Fitness reads the date
-- itself, so the home is unfit from that day whether or not this has run.
create function app_private.tend_households(provider_id uuid) returns void
language plpgsql volatile as $$
declare
  v_today date := app_private.provider_today(provider_id);
  v_member app_public.household_members;
begin
  perform app_private.lock_matching(provider_id);
  for v_member in
    select m.* from app_public.household_members m
    where m.provider_id = tend_households.provider_id and m.left_at is null and m.consented_at is null
      and m.request_id is null and m.adult_on <= v_today + 30 and (m.warned_at is null or m.adult_on <= v_today)
      and app_private.checks_household(m.person_id)
  loop
    if v_member.adult_on <= v_today then
      perform app_private.settle_household(v_member.person_id);
    else
      perform app_private.warn_of_birthday(v_member);
    end if;
  end loop;
end;
$$;
