create function app_private.repeated_bindings(definition jsonb) returns setof app_public.definition_fault
language sql stable as $$
  select b.path || '.bind', format('Another field is already bound to %s.', b.target)
  from (
    select n.path, n.node #> '{bind, person}', row_number() over (partition by n.node -> 'bind' order by n.place)
    from app_private.form_nodes(definition) n where n.node ? 'bind'
  ) b (path, target, use)
  where b.use > 1;
$$;
