create function app_private.add_note(person_id uuid, text text, author_id uuid default null) returns app_public.notes
language plpgsql volatile as $$
declare
  v_note app_public.notes;
begin
  insert into app_public.notes (provider_id, person_id, author_id, text)
  select p.provider_id, p.id, author_id, app_private.required_text(text, 'note') from app_public.people p
  where p.id = person_id
  returning * into strict v_note;
  perform app_private.record_event(
    'note_added', v_note.provider_id, person_id, details => jsonb_build_object('noteId', v_note.id));
  return v_note;
end;
$$;

create function app_public.add_note(
  person_id uuid, text text, file_ids uuid[] default null, follow_up_on date default null
) returns app_public.notes
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_person app_public.people := app_private.lock_noted_person(v_caller, person_id);
  v_draft app_public.notes;
begin
  v_draft.text := app_private.required_text(text, 'note');
  v_draft.file_ids := app_private.checked_file_ids(file_ids);
  return app_private.write_note(v_caller, v_person, v_draft, follow_up_on);
end;
$$;

comment on function app_public.add_note is
$$@resultFieldName note
@param text The note, as plain text. All staff can read it, so leave restricted answers out.
@param file_ids The caller's uploads to attach, ten at most.
@param follow_up_on The day by which the caller is to follow it up.
Adds a note about a guest or host, who never sees it. For staff.$$;
grant execute on function app_public.add_note to hosthome_api;
