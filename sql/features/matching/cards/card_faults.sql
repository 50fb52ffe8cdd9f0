create function app_private.card_field_faults(ref jsonb, place text, fields jsonb)
returns setof app_public.definition_fault
language sql stable as $$
  select place, format('The form has no shareable field %s outside a repeat.', ref)
  where ref is not null and (fields -> (ref #>> '{}') @> '{"shareable": true}') is not true;
$$;

create function app_private.card_item_faults(items jsonb, place text, fields jsonb)
returns setof app_public.definition_fault
language sql stable as $$
  select f.* from app_private.list_items(items, place) i,
    lateral (select fields -> (i.item ->> 'field')) d (field),
    lateral (
      select * from app_private.shape_faults(i.item, i.place, '{"field": "string!", "is": "any", "label": "text"}')
      union all
      select * from app_private.card_field_faults(i.item -> 'field', i.place || '.field', fields)
      union all
      select i.place || '.label', 'An item with "is" needs a label.' where i.item ? 'is' and not i.item ? 'label'
      union all
      select i.place || '.is', 'The field never has this answer.'
      where i.item ? 'is' and d.field is not null and not case
        when d.field ? 'choices'
          then d.field -> 'choices' @> jsonb_build_array(jsonb_build_object('value', i.item -> 'is'))
        else jsonb_typeof(i.item -> 'is') = (
          select case when t.compares_as in ('number', 'boolean') then t.compares_as else 'string' end
          from app_private.field_types t where t.type = app_private.answer_type(d.field)) end
    ) f;
$$;

create function app_private.card_faults(cards jsonb, guest_fields jsonb, host_fields jsonb)
returns setof app_public.definition_fault
language sql stable as $$
  select * from app_private.shape_faults(cards, 'cards', '{"guest": "object", "host": "object"}')
  where jsonb_typeof(cards) = 'object'
  union all
  select f.*
  from (values
    (cards -> 'guest', 'cards.guest', guest_fields, '{}'::jsonb),
    (cards -> 'host', 'cards.host', host_fields, '{"houseRules": "array"}')
  ) s (layout, place, fields, own_keys), lateral (
    select * from app_private.shape_faults(s.layout, s.place, s.own_keys || '{"photos": "boolean",
      "nameField": "string", "introductionField": "string", "headline": "array", "groups": "array"}')
    union all
    select x.* from unnest('{nameField, introductionField}'::text[]) k,
      app_private.card_field_faults(s.layout -> k, s.place || '.' || k, s.fields) x
    union all
    select s.place || '.' || k, 'Name a text field.' from unnest('{nameField, introductionField}'::text[]) k
    where s.fields -> (s.layout ->> k) ->> 'type' not in ('short_text', 'long_text')
    union all
    select x.* from unnest('{headline, houseRules}'::text[]) k,
      app_private.card_item_faults(s.layout -> k, s.place || '.' || k, s.fields) x
    union all
    select x.* from app_private.list_items(s.layout -> 'groups', s.place || '.groups') g, lateral (
      select * from app_private.shape_faults(g.item, g.place, '{"title": "text!", "items": "array!"}')
      union all
      select * from app_private.card_item_faults(g.item -> 'items', g.place || '.items', s.fields)) x
  ) f
  where jsonb_typeof(s.layout) = 'object';
$$;
