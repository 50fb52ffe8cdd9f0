create function app_public.change_follow_up(follow_up_id uuid, due_on date default null, owner_id uuid default null)
returns app_public.follow_ups
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_before app_public.follow_ups := app_private.lock_follow_up(app_private.require_staff(), follow_up_id);
  v_today date := app_private.provider_today(v_before.provider_id);
  v_follow_up app_public.follow_ups;
begin
  owner_id := coalesce(owner_id, v_before.owner_id);
  -- One that is late can change hands and keep its date.
  due_on := nullif(due_on, v_before.due_on);
  perform app_private.require_clear(coalesce(
    app_private.obstacle_if(v_before.done_at is not null, 'CONFLICT', 'This follow-up is done already.'),
    app_private.obstacle_if(v_before.note_id is null and v_before.text is null and owner_id <> v_before.owner_id,
      'INVALID_INPUT', 'Only the person who recorded an incident can write its report.'),
    app_private.plan_obstacle(v_before.incident_id, v_before.note_id, coalesce(due_on, v_today), owner_id, v_today)));
  update app_public.follow_ups f set due_on = coalesce(due_on, f.due_on), owner_id = owner_id
  where f.id = follow_up_id returning * into v_follow_up;
  perform app_private.tell_owner(v_follow_up) where owner_id <> v_before.owner_id;
  return v_follow_up;
end;
$$;

comment on function app_public.change_follow_up is
$$@resultFieldName followUp
@param due_on Its new date, if that changes.
@param owner_id Its new owner, who is told, if that changes.
Moves a follow-up that is not done to another day or owner. For staff.$$;
grant execute on function app_public.change_follow_up to hosthome_api;
