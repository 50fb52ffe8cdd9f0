create function app_private.grid_faults(definition jsonb) returns setof app_public.definition_fault
language sql stable as $$
  select n.path || '.grid', m.message
  from (
    select n.*, lag(n.node) over (partition by n.section, n.parent_ref order by n.place) as above
    from app_private.form_nodes(definition) n where n.level <> 'section'
  ) n, lateral (select case
    when n.node -> 'grid'
      is distinct from n.above -> case n.above ->> 'type' when 'statement' then 'ref' else 'grid' end
      then 'A row of a grid comes directly after the statement that it names, or after another of its rows.'
    when n.node @> '{"allowOther": true}' or n.node ?| '{narrowBy, order}'
      then 'A row of a grid takes no allowOther, narrowBy or order.'
    when n.above ? 'grid' and (
      jsonb_path_query_array(n.node, '$.choices[*].label') <> jsonb_path_query_array(n.above, '$.choices[*].label')
      or n.node @> '{"multiple": true}' <> (n.above @> '{"multiple": true}'))
      then 'The rows of a grid have the same choices, and all or none are multiple.'
  end) m (message)
  where n.node ? 'grid' and m.message is not null;
$$;
