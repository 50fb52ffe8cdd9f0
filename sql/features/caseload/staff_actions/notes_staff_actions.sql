create function app_public.notes_staff_actions(note app_public.notes) returns setof app_public.staff_action
language sql stable security definer set search_path = '' as $$
  select unnest('{edit_note, retract_note, move_note}'::app_public.staff_action[])
  from app_public.notes n, app_hidden.caller() c
  where n.id = note.id and app_private.revise_obstacle(n, c) is null
    and app_private.may_see_note(c, n.id);
$$;

comment on function app_public.notes_staff_actions is
$$@behavior +list -connection
What the caller can do to the note now.$$;
grant execute on function app_public.notes_staff_actions to hosthome_api;
