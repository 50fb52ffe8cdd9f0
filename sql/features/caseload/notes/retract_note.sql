create function app_public.retract_note(note_id uuid) returns app_public.notes
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_note app_public.notes := app_private.lock_note(v_caller, note_id);
  v_wanted app_public.notes := jsonb_populate_record(v_note, '{"text": null, "file_ids": [],
    "kind": null, "channel": null, "reached": null, "occurred_at": null, "minutes": null}');
begin
  return app_private.revise_note(v_caller, v_note, v_wanted);
end;
$$;

comment on function app_public.retract_note is
$$@resultFieldName note
Takes a note back. What it said stays in `revisions`. It no longer counts as a contact, and its follow-ups are no longer
due. For its author and admins.$$;
grant execute on function app_public.retract_note to hosthome_api;
