create function app_public.move_note(note_id uuid, person_id uuid) returns app_public.notes
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_note app_public.notes := app_private.lock_note(v_caller, note_id, person_id);
  v_person app_public.people := app_private.lock_noted_person(v_caller, person_id);
  v_moved app_public.notes := v_note;
  v_details jsonb := jsonb_build_object('noteId', note_id);
begin
  v_moved.person_id := v_person.id;
  if not app_private.require_clear(app_private.revise_obstacle(v_note, v_caller, v_moved)) then
    return v_note;
  end if;

  update app_public.notes n set person_id = v_person.id, updated_at = clock_timestamp()
  where n.id = note_id returning * into v_moved;
  perform app_private.record_event('note_moved_away', v_note.provider_id, v_note.person_id, details => v_details);
  perform app_private.record_event('note_moved_here', v_note.provider_id, v_person.id, details => v_details);
  perform app_private.follow_contacts(v_note.person_id), app_private.follow_contacts(v_person.id) where v_note.reached;
  return v_moved;
end;
$$;

comment on function app_public.move_note is
$$@resultFieldName note
@param person_id The guest or host whom it is really about.
Moves a note that was written on the wrong person, with its revisions, files and follow-ups. Both people's histories
say that it moved, and neither names the other. For its author and admins.$$;
grant execute on function app_public.move_note to hosthome_api;
