create function app_private.cell_states(
  repeat app_private.form_repeat, rows jsonb, row_flaws jsonb, live jsonb, today date
) returns setof app_private.form_state
language plpgsql stable as $$
declare
  v_outer jsonb := app_private.answers_to(repeat.outer_refs, live);
begin
  return query
  select repeat.place, s.section, repeat.ref, r.index, s.ref, repeat.ref || '[' || r.index || '].' || s.ref,
    s.slot_number, s.kind, s.visible, s.required, s.read_only, s.answered, s.flaw, g.results -> s.ref
  from app_private.json_items(rows) r,
    app_private.pass_gates(
      repeat.gates, null, today,
      v_outer || app_private.valid_answers(r.item, row_flaws -> r.index::text), row_flaws -> r.index::text) g,
    app_private.slot_states(repeat.slots, g.hidden, g.live, g.flaws, today) s;
end;
$$;

comment on function app_private.cell_states is
  'Evaluates each row of a repeat as a small form that also sees the answers around it.';
