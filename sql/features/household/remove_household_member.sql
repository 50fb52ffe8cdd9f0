create function app_private.confirm_departure(member app_public.household_members, reason text) returns void
language sql volatile as $$
  update app_public.household_members m set left_at = now() where m.id = member.id;
  select app_private.withdraw_consent_request(member);
  select app_private.note_household_change(
    member.person_id, 'member_left', reason, alerts => member.left_reported_at is null);
  select app_private.settle_household(member.person_id);

  -- They may have been the last one that a check was waiting for.
  select app_private.transition_task(t.id, 'task_completed') from app_public.tasks t
  where t.person_id = member.person_id and t.kind = 'check' and t.status = 'in_progress'
    and app_private.task_definition(t) ? 'each' and app_private.have_all_passed(t);
$$;

create function app_public.remove_household_member(member_id uuid, reason text default null)
returns app_public.household_members
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_member app_public.household_members := app_private.lock_member(v_caller, member_id);
begin
  if v_member.left_at is not null then
    return v_member;
  elsif app_hidden.is_staff(v_caller.role) then
    perform app_private.confirm_departure(v_member, app_private.required_text(reason, 'reason', 2000));
  elsif v_member.left_reported_at is null then
    perform app_private.count_household_change(v_member.person_id);
    update app_public.household_members m set left_reported_at = now() where m.id = member_id;
    perform app_private.note_household_change(v_member.person_id, 'member_left_reported', reason);
  end if;
  return (select m from app_public.household_members m where m.id = member_id);
end;
$$;

comment on function app_public.remove_household_member is
$$@resultFieldName householdMember
@param reason How it is known, for the history. Staff must give one.
Says that someone has moved out. A host's word alerts staff, and the member counts until staff call this too. A check
that the member failed stands against the home until an admin calls `grantException`. For the host and staff.$$;
grant execute on function app_public.remove_household_member to hosthome_api;
