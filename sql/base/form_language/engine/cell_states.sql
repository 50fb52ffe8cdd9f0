create function app_private.cell_states(repeat app_private.form_repeat, rows jsonb, row_flaws jsonb, live jsonb)
returns setof app_private.form_state
language plpgsql stable as $$
begin
  return query
  select repeat.place, s.section, repeat.ref, r.index, s.ref, repeat.ref || '[' || r.index || '].' || s.ref,
    s.slot_number, s.kind, s.visible, s.required, s.read_only, s.answered, s.flaw
  from app_private.json_items(rows) r,
    app_private.pass_gates(
      repeat.gates,
      (select coalesce(jsonb_object_agg(o.ref, live -> o.ref), '{}') from unnest(repeat.outer_refs) o (ref) where live ? o.ref)
        || app_private.valid_answers(r.item, row_flaws -> r.index::text)) g,
    app_private.slot_states(repeat.slots, g.hidden, g.live, row_flaws -> r.index::text) s;
end;
$$;

comment on function app_private.cell_states is 'Evaluates each row of a repeat as a small form that also sees the answers around it.';
