create function app_private.form_states(plan app_private.form_plan, answers jsonb, flaws jsonb, today date)
returns setof app_private.form_state
language plpgsql stable as $$
declare
  v_live jsonb := app_private.valid_answers(answers, flaws);
  v_slots app_private.form_slot[] := plan.slots;
  v_gated record;
  v_hidden int4multirange;
  v_results jsonb;
  v_ref text;
  v_repeat app_private.form_repeat;
begin
  foreach v_ref in array plan.repeats_read loop
    continue when not (v_live ? v_ref and flaws ? v_ref);
    v_live := v_live || jsonb_build_object(v_ref, array(
      select app_private.valid_answers(r.item, flaws #> array[v_ref, 'rows', r.index::text])
      from app_private.json_items(v_live -> v_ref) r order by r.index));
  end loop;
  v_gated := app_private.pass_gates(plan.gates, plan.repeats, today, v_live, flaws);
  v_hidden := v_gated.hidden;
  v_live := v_gated.live;
  v_results := v_gated.results;
  flaws := v_gated.flaws;

  return query
  select s.place, s.section, s.ref, null::integer, null::text, s.ref,
    s.slot_number, s.kind, s.visible, s.required, s.read_only, s.answered, s.flaw, v_results -> s.ref
  from app_private.slot_states(v_slots, v_hidden, v_live, flaws, today) s;

  foreach v_repeat in array plan.repeats loop
    continue when v_hidden @> v_repeat.place or not answers ? v_repeat.ref
      or flaws -> v_repeat.ref ->> 'reason' = 'wrong_type';
    return query
    select * from app_private.cell_states(
      v_repeat, answers -> v_repeat.ref, flaws -> v_repeat.ref -> 'rows', v_live, today);
  end loop;
end;
$$;

comment on function app_private.form_states is
  'How every field and rule stands, in form order, and then every cell of the repeats shown.';
