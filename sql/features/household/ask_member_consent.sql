create function app_private.withdraw_consent_request(member app_public.household_members) returns void
language sql volatile as $$
  select app_private.end_request(r.id, 'withdrawn') from app_public.form_requests r
  where r.id = member.request_id and r.status in ('unsent', 'sent', 'expired');
  update app_public.form_requests r set is_current = false where r.id = member.request_id and r.status <> 'answered';
$$;

-- Nobody is asked before the first check that is of each adult has opened.
create function app_private.ask_consent(member app_public.household_members) returns void
language plpgsql volatile as $$
declare
  v_task app_public.tasks := (
    select t from app_private.household_checks(member.person_id) t
    where t.opened_at is not null and not t.waived order by t.position limit 1);
  v_request app_public.form_requests;
begin
  if v_task.id is not null and app_private.checks_household(member.person_id) then
    v_request := app_private.ask_outsider(
      v_task, app_private.household_rule(member.person_id) ->> 'consent', member.name, member.email);
    update app_public.household_members m set request_id = v_request.id where m.id = member.id;
  end if;
end;
$$;

create function app_private.follow_consent() returns trigger
language plpgsql volatile as $$
begin
  if tg_op = 'DELETE' then
    -- They were erased: their address goes, and with the signed form so does their consent.
    update app_public.household_members m set email = null, consented_at = null
    -- If it is the host who is being erased, the member is about to go too.
    where m.request_id = old.id and exists (select from app_public.people p where p.id = m.person_id);
    return old;
  elsif tg_op = 'INSERT' then
    update app_public.household_members m set request_id = new.id, email = new.email
    where m.request_id = new.replaces_id;
  elsif new.status = 'answered' then
    update app_public.household_members m set consented_at = now() where m.request_id = new.id;
    if found then
      perform app_private.note_household_change(new.person_id, 'member_consented', alerts => false);
      perform app_private.notify(
        s.id, 'member_consented', '/people/' || p.id, jsonb_build_object('person', p.name), about_id => p.id)
      from app_public.people p, app_private.responsible_staff(p) s (id) where p.id = new.person_id;
    end if;
  else
    perform app_private.note_household_change(m.person_id, 'member_declined')
    from app_public.household_members m where m.request_id = new.id;
  end if;
  return null;
end;
$$;

create function app_public.ask_member_consent(member_id uuid, email text) returns app_public.household_members
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_caller();
  v_member app_public.household_members := app_private.lock_member(v_caller, member_id);
  v_request app_public.form_requests := (select r from app_public.form_requests r where r.id = v_member.request_id);
begin
  email := app_private.member_email(v_member.person_id, app_private.required_email(email));
  if app_private.require_clear(coalesce(
    app_private.obstacle_if(v_member.left_at is not null or v_member.consented_at is not null,
      'INVALID_TRANSITION', 'This person has agreed already, or has moved out.'),
    app_private.obstacle_if(v_request.status = 'declined' and not app_hidden.is_staff(v_caller.role),
      'FORBIDDEN', 'Only staff can ask this person again. Tell your coordinator.'),
    app_private.done_if(v_request.status = 'sent' and v_member.email = email)))
  then
    perform app_private.count_household_change(v_member.person_id);
    perform app_private.withdraw_consent_request(v_member);
    update app_public.household_members m set email = email, request_id = null where m.id = member_id;
    perform app_private.settle_household(v_member.person_id);
  end if;
  return (select m from app_public.household_members m where m.id = member_id);
end;
$$;

comment on function app_public.ask_member_consent is
$$@resultFieldName householdMember
@param email Their own address. The host's is refused.
Sets where a member is asked to agree to a check, and sends a new link in place of any earlier one. A child is asked on
their 18th birthday. For the host and staff.$$;
grant execute on function app_public.ask_member_consent to hosthome_api;
