create function app_private.announce_no_approver(approval app_public.tasks) returns void
language sql volatile as $$
  select app_private.notify(a.id, 'no_approver', '/approvals/' || p.id,
    jsonb_build_object('person', app_private.listed_name(p)), approval.id)
  from app_public.people p, app_private.active_staff(p.provider_id) a
  where p.id = approval.person_id and a.role = 'admin' and not app_private.is_veiled(a, p.id)
    and not exists (select from app_private.approvers(approval));
$$;

create function app_private.announce_approval() returns trigger
language plpgsql volatile as $$
declare
  v_person app_public.people := (select p from app_public.people p where p.id = new.person_id);
begin
  -- A reopened approval is locked again at once while an earlier step is open.
  if app_private.approval_block(new, null) <> 'not_open' then
    -- The person's own coordinator hears of every step that waits on staff.
    perform app_private.notify(s.id, 'approval_waiting', '/approvals/' || new.person_id,
      jsonb_build_object('person', app_private.listed_name(v_person)), new.id)
    from app_private.approvers(new) s where s.id is distinct from v_person.coordinator_id;
    perform app_private.announce_no_approver(new);
  end if;
  return null;
end;
$$;

-- A second staff member ends the exception for working alone. One who leaves may have been the last approver.
create function app_private.follow_staff_change() returns trigger
language plpgsql volatile as $$
begin
  if new.status = 'active' then
    perform app_private.switch_second_approver(new.provider_id, true, null)
    where (select count(*) from app_private.active_staff(new.provider_id)) > 1;
  elsif old.status = 'active' then
    perform app_private.announce_no_approver(t) from app_public.tasks t
    where t.provider_id = new.provider_id and t.kind = 'approval' and t.waiting_on is not null
      and new.id not in (select a.staff_id from app_private.vetting_acts(t) a);
  end if;
  return null;
end;
$$;
