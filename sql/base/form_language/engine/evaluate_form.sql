create function app_private.evaluate_form(plan app_private.form_plan, answers jsonb, flaws jsonb, locale jsonb)
returns app_private.form_evaluation
-- Planning these statements afresh would cost more than running them.
language plpgsql stable set plan_cache_mode = force_generic_plan set jit = off as $$
declare
  -- The commonest problem by far, so it is worded once.
  v_required app_public.problem := app_private.word_problem('', '{"reason": "required"}', locale);
  v_sections text[] := plan.sections;
  v_result app_private.form_evaluation;
  v_messages jsonb := plan.messages;
  v_today date := locale ->> 'today';
  v_results app_private.form_state[];
  v_hidden_refs text[];
  v_hidden_cells app_private.form_state[];
begin
  -- Concatenating reads a stored value out of TOAST once, instead of at each look-up.
  answers := coalesce(answers, '{}') || '{}';
  flaws := coalesce(flaws, '{}') || '{}';

  with states as materialized (select * from app_private.form_states(plan, answers, flaws, v_today))
  select
    coalesce(array_agg(s.ref) filter (where s.visible and s.cell is null and s.kind <> 'undrawn'), '{}'),
    coalesce(array_agg(s.path) filter (where s.read_only and s.visible), '{}'),
    coalesce(array_agg(s.path) filter (where s.cell is not null and (not s.visible or s.kind = 'undrawn')), '{}'),
    coalesce(array_agg(s.path) filter (where s.required and s.visible), '{}'),
    array_agg(s.ref) filter (where not s.visible and s.cell is null and answers ? s.ref),
    array_agg(s::app_private.form_state) filter (where not s.visible and s.cell is not null),
    array_agg(s::app_private.form_state) filter (where s.result <> 'null' and s.visible),
    array(
      select case
        when p.flaw ->> 'reason' = 'required' and v_messages -> coalesce(p.cell, p.ref) is null
          then (p.path, v_required.code, v_required.message)::app_public.problem
        else app_private.word_problem(p.path, p.flaw, locale, v_messages -> coalesce(p.cell, p.ref))
      end
      from states p
      where p.flaw is not null
      order by p.section, nullif(p.place, 0), p.row_index nulls first, p.slot_number),
    array(
      select (v_sections[n.section], coalesce(c.visible, false), coalesce(c.answered, 0), coalesce(c.total, 0),
        coalesce(c.problems, 0), coalesce(c.problems, 0) = 0)::app_public.section_progress
      from generate_subscripts(v_sections, 1) n (section)
      left join (
        select t.section, bool_or(t.visible and t.kind not in ('rule', 'undrawn')) as visible,
          count(t.flaw) as problems,
          count(*) filter (where t.answered and t.cell is null and t.kind in ('question', 'consent')) as answered,
          count(*) filter (where t.visible and t.cell is null and t.kind in ('question', 'consent')) as total
        from states t
        group by t.section
      ) c using (section)
      order by n.section)
  into v_result.visible_fields, v_result.read_only_fields, v_result.hidden_paths, v_result.required_paths,
    v_hidden_refs, v_hidden_cells, v_results, v_result.problems, v_result.progress
  from states s
  where s.kind <> 'rule';

  v_result.locked_sections := '{}';
  if plan.linear then
    v_result.locked_sections := coalesce(v_sections[(
      select min(p.ordinality) + 1 from unnest(v_result.progress) with ordinality p where not p.complete):], '{}');
  end if;
  v_result.offered_choices := '{}';
  if v_results is not null or plan.calculated is not null then
    select coalesce(jsonb_object_agg(s.path, s.result) filter (where s.kind = 'question'), '{}'),
      app_private.with_calculated(
        plan.calculated, answers, array_agg(s::app_private.form_state) filter (where s.kind <> 'question'))
    into v_result.offered_choices, answers
    from unnest(v_results) s;
  end if;
  v_result.answers := answers;
  v_result.shown_answers := app_private.drop_cells(coalesce(answers - v_hidden_refs, answers), v_hidden_cells);
  return v_result;
end;
$$;

comment on function app_private.evaluate_form is
  'What is shown, required and wrong, given answers and flaws from merge_answers or carry_answers.';
