create function app_private.do_add_note(run app_public.action_runs, action jsonb, happened_at timestamptz) returns text
language plpgsql volatile as $$
declare
  v_language text := (select o.language from app_public.providers o where o.id = run.provider_id);
  v_variables jsonb := (
    select jsonb_object_agg(key, app_hidden.localize(value, v_language, v_language))
    from jsonb_each(app_private.run_variables(run)));
  v_note app_public.notes := app_private.add_note(
    run.person_id, app_private.fill_text(app_hidden.localize(action -> 'text', v_language, v_language), v_variables));
begin
  return 'Added the note: ' || v_note.text;
end;
$$;
