-- A follow-up is of an incident or of a note, and is seen with it.
create function app_private.may_see_follow_up(staff app_public.people, incident_id uuid, note_id uuid) returns boolean
language sql stable as $$
  select app_private.may_see_note(staff, note_id) or exists (
    select from app_public.incidents i where i.id = incident_id and app_private.may_see_incident(staff, i));
$$;

create function app_private.lock_follow_up(staff app_public.people, follow_up_id uuid) returns app_public.follow_ups
language plpgsql volatile as $$
declare
  v_follow_up app_public.follow_ups;
begin
  perform app_private.lock_matching(staff.provider_id);
  select * into v_follow_up from app_public.follow_ups f
  where f.id = follow_up_id and app_private.may_see_follow_up(staff, f.incident_id, f.note_id);
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such follow-up.');
  end if;
  return v_follow_up;
end;
$$;

create function app_private.can_own_follow_up(incident_id uuid, note_id uuid, owner_id uuid) returns boolean
language sql stable as $$
  select exists (
    select from app_public.people p
    where p.id = owner_id and p.status = 'active' and app_private.may_see_follow_up(p, incident_id, note_id));
$$;

create function app_private.plan_obstacle(incident_id uuid, note_id uuid, due_on date, owner_id uuid, today date)
returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.obstacle_if(exists (select from app_public.notes n where n.id = note_id and n.text is null),
      'INVALID_TRANSITION', 'This note was retracted.'),
    app_private.obstacle_if((due_on between today and today + 366) is not true,
      'INVALID_INPUT', 'A follow-up is due between today and a year from now.'),
    app_private.obstacle_if(not app_private.can_own_follow_up(incident_id, note_id, owner_id),
      'INVALID_INPUT', 'The owner must be an active member of staff who can see the incident or note.'));
$$;

create function app_private.tell_owner(follow_up app_public.follow_ups) returns void
language sql volatile as $$
  select case when follow_up.note_id is null
    then app_private.notify(follow_up.owner_id, 'follow_up_assigned', '/incidents/' || follow_up.incident_id)
    else app_private.notify(follow_up.owner_id, 'note_follow_up_assigned', '/') end
  where follow_up.owner_id <> app_hidden.caller_id();
$$;

-- Adds a follow-up to a locked incident or note, unless the same one is open.
create function app_private.plan_follow_up(
  staff app_public.people, incident_id uuid, note_id uuid, text text, due_on date, owner_id uuid
) returns app_public.follow_ups
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_follow_up app_public.follow_ups;
begin
  perform app_private.require_clear(
    app_private.plan_obstacle(incident_id, note_id, due_on, owner_id, app_private.provider_today(staff.provider_id)));
  select * into v_follow_up from app_public.follow_ups f
  where (f.incident_id = incident_id or f.note_id = note_id) and f.done_at is null
    and (f.text, f.due_on, f.owner_id) is not distinct from (text, due_on, owner_id);
  if not found then
    insert into app_public.follow_ups (provider_id, incident_id, note_id, text, due_on, owner_id)
    values (staff.provider_id, incident_id, note_id, text, due_on, owner_id) returning * into v_follow_up;
    perform app_private.tell_owner(v_follow_up);
  end if;
  return v_follow_up;
end;
$$;
