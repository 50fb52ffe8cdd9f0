create function app_private.form_nodes(definition jsonb)
returns table (
  place integer, first_place integer, section integer, section_ref text, parent_ref text,
  level text, path text, ref text, node jsonb
)
language sql immutable as $$
  with sections as (
    select s.index, s.item, s.item ->> 'ref' as ref, 'sections[' || s.index || ']' as path
    from app_private.json_items(definition -> 'sections') s
  ), fields as (
    select s.index as section, s.ref as section_ref, f.index, f.item, s.path || '.fields[' || f.index || ']' as path
    from sections s, app_private.json_items(s.item -> 'fields') f
  ), nodes (section, field, cell, section_ref, parent_ref, level, path, node) as (
    select s.index, null::integer, null::integer, s.ref, null, 'section', s.path, s.item from sections s
    union all
    select f.section, f.index, null, f.section_ref, null, 'field', f.path, f.item from fields f
    union all
    select f.section, f.index, c.index, f.section_ref, f.item ->> 'ref', 'cell', f.path || '.fields[' || c.index || ']',
      c.item
    from fields f, app_private.json_items(f.item -> 'fields') c
    where f.item ->> 'type' = 'repeat'
  ), placed as (
    select n.*, row_number() over (order by n.section, n.field nulls last, n.cell nulls first)::integer as place
    from nodes n
  )
  select p.place, case p.level when 'section' then min(p.place) over (partition by p.section) else p.place end,
    p.section + 1, p.section_ref, p.parent_ref, p.level, p.path, p.node ->> 'ref', p.node
  from placed p;
$$;

comment on function app_private.form_nodes is
  'Every section, field and cell (a field of a repeat) with its place. A section''s place is its end, and it spans
from first_place. Takes any JSON.';
