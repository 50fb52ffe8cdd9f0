create function app_public.edit_contact(
  note_id uuid, channel app_public.contact_medium default null, reached boolean default null,
  kind app_public.contact_kind default null, occurred_at timestamptz default null, minutes integer default null,
  text text default null, file_ids uuid[] default null
) returns app_public.notes
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_note app_public.notes := app_private.lock_note(v_caller, note_id);
  v_wanted app_public.notes := v_note;
begin
  perform app_private.require_clear(app_private.revise_obstacle(v_note, v_caller));
  v_wanted.channel := coalesce(channel, v_note.channel);
  v_wanted.reached := coalesce(reached, v_note.reached);
  v_wanted.kind := coalesce(kind, v_note.kind, 'catch_up');
  v_wanted.occurred_at := coalesce(occurred_at, v_note.occurred_at, v_note.created_at);
  v_wanted.minutes := nullif(coalesce(minutes, v_note.minutes), 0);
  v_wanted.text := coalesce(app_private.clean_text(coalesce(text, v_note.text), 'note'), '');
  v_wanted.file_ids := app_private.checked_file_ids(coalesce(file_ids, v_note.file_ids));
  perform app_private.check_contact(v_wanted, coalesce(v_note.occurred_at, v_note.created_at));
  return app_private.revise_note(v_caller, v_note, v_wanted);
end;
$$;

comment on function app_public.edit_contact is
$$@resultFieldName note
@param channel How it was made.
@param reached Whether the person themselves spoke or answered.
@param kind What it was for.
@param occurred_at When it happened.
@param minutes How long it took, or 0 to clear it.
@param text What was said, or an empty string to clear it.
@param file_ids All the files that it is to have.
Changes what is given of a contact. What it said before stays in `revisions`. Given `channel` and `reached`, a plain
note becomes a contact. For its author and admins.$$;
grant execute on function app_public.edit_contact to hosthome_api;
