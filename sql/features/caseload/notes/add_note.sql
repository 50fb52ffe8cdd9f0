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

create function app_public.add_note(person_id uuid, text text) returns app_public.notes
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_staff();
  v_person app_public.people := app_private.lock_managed_person(v_caller, person_id);
  v_note app_public.notes;
begin
  if app_hidden.is_staff(v_person.role) then
    perform app_hidden.fail('INVALID_INPUT', 'Notes are about guests and hosts.');
  end if;
  -- The same words again within a minute are a retry.
  select * into v_note from app_public.notes n
  where n.person_id = person_id and n.author_id = v_caller.id and n.created_at > now() - interval '1 minute'
    and n.text = app_private.clean_text(text, 'note');
  if found then
    return v_note;
  end if;
  return app_private.add_note(person_id, text, v_caller.id);
end;
$$;

comment on function app_public.add_note is
$$@resultFieldName note
@param text The note, as plain text. All staff can read it, so leave restricted answers out.
Adds a note about a guest or host, who never sees it. For staff.$$;
grant execute on function app_public.add_note to hosthome_api;
