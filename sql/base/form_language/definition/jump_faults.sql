create function app_private.jump_faults(definition jsonb) returns setof app_public.definition_fault
language sql stable as $$
  with nodes as (
    select * from app_private.form_nodes(definition)
  ), jumps as (
    select n.place, format('%s.jumps[%s]', n.path, j.index) as path, j.item
    from nodes n, app_private.json_items(n.node -> 'jumps') j
    where n.level <> 'cell'
  )
  select f.* from jumps j, app_private.shape_faults(j.item, j.path, '{"if": "any", "to": "string!"}') f
  union all
  select j.path || '.to', format(case
      when t.ref is null then 'Unknown ref %s.'
      when t.level = 'cell' then 'A jump cannot go to %s, which is inside a repeat.'
      else 'Backward jump: %s does not come later in the form.'
    end, j.item -> 'to')
  from jumps j
  left join (select distinct on (n.ref) n.* from nodes n order by n.ref, n.place desc) t on t.ref = j.item ->> 'to'
  where jsonb_typeof(j.item -> 'to') = 'string' and j.item ->> 'to' <> '$end'
    and (t.ref is null or t.level = 'cell' or t.first_place <= j.place);
$$;

comment on function app_private.jump_faults is 'Jumps that are malformed, or do not go forward to a field or section.';
