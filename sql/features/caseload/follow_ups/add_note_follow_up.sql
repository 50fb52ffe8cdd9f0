create function app_public.add_note_follow_up(
  note_id uuid, due_on date, text text default null, owner_id uuid default null
) returns app_public.follow_ups
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_staff();
  v_note app_public.notes := app_private.lock_note(v_caller, note_id);
begin
  text := app_private.clean_text(text, 'text', 2000);
  return app_private.plan_follow_up(v_caller, null, v_note.id, text, due_on, coalesce(owner_id, v_caller.id));
end;
$$;

comment on function app_public.add_note_follow_up is
$$@resultFieldName followUp
@param due_on By when.
@param text What is to be done, if the note does not say.
@param owner_id The member of staff who is to do it, and is told. The caller by default.
Adds a follow-up to a note. It is among the `overdueItems` until it is done. For staff.$$;
grant execute on function app_public.add_note_follow_up to hosthome_api;
