create function app_private.form_states(plan app_private.form_plan, answers jsonb, flaws jsonb)
returns setof app_private.form_state
language plpgsql stable as $$
declare
  v_gated record := app_private.pass_gates(plan.gates, app_private.valid_answers(answers, flaws));
  v_hidden int4multirange := v_gated.hidden;
  v_live jsonb := v_gated.live;
  v_slots app_private.form_slot[] := plan.slots;
  v_repeat app_private.form_repeat;
begin
  return query
  select s.place, s.section, s.ref, null::integer, null::text, s.ref,
    s.slot_number, s.kind, s.visible, s.required, s.read_only, s.answered, s.flaw
  from app_private.slot_states(v_slots, v_hidden, v_live, flaws) s;

  foreach v_repeat in array plan.repeats loop
    continue when v_hidden @> v_repeat.place or not answers ? v_repeat.ref
      or flaws -> v_repeat.ref ->> 'reason' = 'wrong_type';
    return query
    select * from app_private.cell_states(v_repeat, answers -> v_repeat.ref, flaws -> v_repeat.ref -> 'rows', v_live);
  end loop;
end;
$$;

comment on function app_private.form_states is 'How every field and rule stands, in form order, and then every cell of the repeats shown.';
