create function app_private.compile_form(definition jsonb) returns app_private.form_plan
language plpgsql stable set jit = off as $$
declare
  v_fields jsonb;
  v_watched text[] := array(select app_private.watched_refs(definition));
  v_plan app_private.form_plan;
begin
  definition := app_private.with_lists(definition);
  select coalesce(jsonb_object_agg(f.ref, f.field), '{}'), jsonb_object_agg(f.ref, m.own) filter (where m.own <> '{}')
  into v_fields, v_plan.messages
  from app_private.form_fields(definition) f, jsonb_strip_nulls(jsonb_build_object(
    'requiredMessage', f.field -> 'requiredMessage', 'invalidMessage', f.field -> 'invalidMessage')) m (own);

  with slots as (
    select s.parent_ref, array_agg(s.slot order by s.number) as slots
    from app_private.compile_slots(definition, v_fields) s group by s.parent_ref
  ), gates as (
    select g.parent_ref, array_agg(g.gate order by g.number) as gates
    from app_private.compile_gates(definition, v_fields) g group by g.parent_ref
  ), reads as (
    select c.parent_ref, array_agg(distinct r.ref) as refs
    from app_private.form_conditions(definition) c, app_private.condition_refs(c.condition) r (ref)
    where c.parent_ref is not null
    group by c.parent_ref
  )
  select
    coalesce((select s.slots from slots s where s.parent_ref is null), '{}'),
    coalesce((select g.gates from gates g where g.parent_ref is null), '{}'),
    array(
      select (n.place, n.ref, s.slots, coalesce(g.gates, '{}'), coalesce(r.refs, '{}'))::app_private.form_repeat
      from app_private.form_nodes(definition) n
      join slots s on s.parent_ref = n.ref
      left join gates g on g.parent_ref = n.ref
      left join reads r on r.parent_ref = n.ref
      order by n.place)
  into v_plan.slots, v_plan.gates, v_plan.repeats;

  -- A field "steers" if the evaluation reads its value, and not just whether it has a valid one.
  select coalesce(jsonb_object_agg(n.ref, app_private.compile_field(n.node) || jsonb_strip_nulls(jsonb_build_object(
    'section', n.section,
    'steers', nullif(n.ref = any (v_watched) or n.node ->> 'type' in ('consent', 'repeat', 'file'), false)))), '{}')
  into v_plan.fields
  from app_private.form_nodes(definition) n where n.level = 'field';

  select jsonb_object_agg(c.ref, c.cells) into v_plan.calculated
  from (
    select coalesce(f.parent_ref, f.ref), jsonb_agg(f.ref) filter (where f.parent_ref is not null)
    from app_private.form_fields(definition) f where f.type = 'calculated' group by 1
  ) c (ref, cells);

  v_plan.sections := array(
    select s.item ->> 'ref' from app_private.json_items(definition -> 'sections') s order by s.index);
  v_plan.linear := definition @> '{"linear": true}';
  v_plan.repeats_read := array(select app_private.repeats_read(definition));
  v_plan.dated := exists (
    select from app_private.form_conditions(definition) c where app_private.reads_today(c.condition));
  return v_plan;
end;
$$;

comment on function app_private.compile_form is 'Works out, once, all that a save needs from a faultless definition.';
