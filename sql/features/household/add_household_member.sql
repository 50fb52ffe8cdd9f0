-- Null if none is given. A link that went to the host would let them consent for someone else.
create function app_private.member_email(host_id uuid, email text) returns text
language plpgsql stable as $$
begin
  if app_private.mailbox(app_private.fold_email(email))
    = (select app_private.mailbox(p.email) from app_public.people p where p.id = host_id)
  then
    perform app_hidden.fail('INVALID_INPUT', 'Each adult agrees for themselves, so give their own email address.');
  end if;
  return case when app_private.trim_text(email) <> '' then app_private.required_email(email) end;
end;
$$;

create function app_public.add_household_member(
  name text, email text default null, birth_date date default null, person_id uuid default null
) returns app_public.household_members
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_host app_public.people := app_private.lock_household(app_private.require_caller(), person_id);
  v_member app_public.household_members;
begin
  name := app_private.required_name(name);
  email := app_private.member_email(v_host.id, email);
  if birth_date not between '1900-01-01' and app_private.provider_today(v_host.provider_id) then
    perform app_hidden.fail('INVALID_INPUT', 'A date of birth must be between 1900 and today.');
  end if;

  update app_public.household_members m set left_reported_at = null
  where m.id = (
    select o.id from app_public.household_members o
    where o.person_id = v_host.id and o.left_at is null and app_private.is_same_member(o, name, birth_date)
    order by o.left_reported_at limit 1)
  returning * into v_member;
  if found and email <> coalesce(v_member.email, '') then
    perform app_hidden.fail('CONFLICT',
      'Someone of this name is in the household already. For another person, add a middle name or a date of birth.');
  elsif not found then
    perform app_private.count_household_change(v_host.id);
    insert into app_public.household_members (provider_id, person_id, name, email, birth_date)
    values (v_host.provider_id, v_host.id, name, email, birth_date) returning * into v_member;
    perform app_private.note_household_change(v_host.id, 'member_added');
    perform app_private.settle_household(v_host.id);
  end if;
  return (select m from app_public.household_members m where m.id = v_member.id);
end;
$$;

comment on function app_public.add_household_member is
$$@resultFieldName householdMember
@param name Their name.
@param email An adult's own address, at which they are asked to agree to a check.
@param birth_date Give it for a child. Someone without one counts as an adult.
@param person_id The host. The default is the caller.
Reports that someone lives in a host's home, and alerts staff. Where a check has `each`, a new adult makes the home
unfit until they have passed. Naming someone who was said to have left takes that back. For the host and staff.$$;
grant execute on function app_public.add_household_member to hosthome_api;
