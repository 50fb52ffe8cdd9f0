create function app_private.form_fields(definition jsonb)
returns table ("position" integer, section_ref text, parent_ref text, ref text, type text, field jsonb)
language sql immutable as $$
  select row_number() over (order by n.place)::integer, n.section_ref, n.parent_ref, n.ref, n.node ->> 'type', n.node
  from app_private.form_nodes(definition) n
  where n.level <> 'section'
  order by n.place;
$$;

comment on function app_private.form_fields is 'The fields of a form in order from 1, each repeat followed by its own.';
