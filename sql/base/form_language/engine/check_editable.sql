create function app_private.check_editable(
  plan app_private.form_plan, changed text[], old_answers jsonb, old_flaws jsonb, answers jsonb, flaws jsonb,
  today date
) returns void
language plpgsql stable as $$
declare
  v_fields jsonb := plan.fields;
  v_path text;
begin
  -- One save may both unlock a field and fill it, or fill it and lock it: autosave batches what was typed.
  -- But a field cannot be unlocked by its own new value.
  select s.path into v_path
  from app_private.form_states(plan, answers, flaws, today) s
  where s.ref = any (changed) and s.kind <> 'rule'
    and (s.read_only or (s.cell is null and v_fields -> s.ref ->> 'lock' = 'self'))
    and (s.cell is null or app_private.cell_changed(old_answers -> s.ref, answers -> s.ref, s.row_index, s.cell))
    -- A new row starts with its defaults, and cannot be told from an old one.
    and (answers -> s.ref -> s.row_index -> s.cell = app_private.default_answer(
      v_fields -> s.ref -> 'fields' -> s.cell, jsonb_build_object('today', today))) is not true
    and s.path not in (
      select o.path from app_private.form_states(plan, old_answers, old_flaws, today) o
      where not o.read_only and o.kind <> 'rule')
  limit 1;

  if found then
    perform app_hidden.fail('INVALID_INPUT', format('%s cannot be changed at present.', to_jsonb(v_path)),
      jsonb_build_object('path', v_path));
  end if;
end;
$$;

comment on function app_private.check_editable is 'Refuses a change to what is read-only both before and after it.';
