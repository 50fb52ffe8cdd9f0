-- Everything in a definition that has a name of its own, with the definition itself as the first. Takes any JSON.
-- `settings` leaves out the item's children, and `ref` is unique among items of one kind in a sound definition.
create function app_private.definition_items(kind app_public.part_kind, definition jsonb)
returns table (
  item app_public.part_item, ref text, parent_item app_public.part_item, parent_ref text, path text[], place integer[],
  node jsonb, settings jsonb
)
language sql immutable as $$
  with recursive lists (parent, key, item) as (
    select l.parent::app_public.part_item, l.key, l.item::app_public.part_item from (values
      ('form', 'part', 'sections', 'section'), ('form', 'section', 'fields', 'question'),
      ('form', 'question', 'fields', 'question'), ('form', 'question', 'choices', 'choice'),
      ('form', 'part', 'alerts', 'alert'), ('workflow', 'part', 'groups', 'stage'),
      ('workflow', 'stage', 'tasks', 'step'), ('workflow', 'step', 'lessons', 'lesson'),
      ('workflow', 'part', 'actions', 'action'), ('match_rules', 'part', 'rules', 'rule')
    ) l (kind, parent, key, item) where l.kind = $1::text
  ), items (item, ref, parent_item, parent_ref, path, place, node) as (
    select 'part'::app_public.part_item, '', null::app_public.part_item, null, '{}'::text[], '{}'::integer[], definition
    where jsonb_typeof(definition) = 'object'
    union all
    select l.item,
      case when l.item in ('choice', 'lesson') then i.ref || '/' else '' end
        || coalesce(c.item ->> 'ref', c.item ->> 'value', '#' || c.index),
      i.item, i.ref, i.path || l.key || c.index::text,
      i.place || (l.item in ('alert', 'action'))::integer || c.index, c.item
    from items i join lists l on l.parent = i.item, app_private.json_items(i.node -> l.key) c
    where jsonb_typeof(c.item) = 'object' and cardinality(i.path) < 8
  )
  select distinct on (i.item, i.ref) i.*, i.node - array(select l.key from lists l where l.parent = i.item)
  from items i order by i.item, i.ref, i.place;
$$;
