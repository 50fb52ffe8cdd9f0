create function app_private.pair_faults(pair jsonb, place text, guest_fields jsonb, host_fields jsonb)
returns setof app_public.definition_fault
language sql stable as $$
  select place, 'Give a condition for both "guest" and "host".' where not pair ?& '{guest, host}'
  union all
  select * from app_private.condition_faults(pair -> 'guest', guest_fields, place || '.guest')
  union all
  select * from app_private.condition_faults(pair -> 'host', host_fields, place || '.host')
  union all
  select * from app_private.report_only_read_faults(pair -> 'guest', guest_fields, place || '.guest')
  union all
  select * from app_private.report_only_read_faults(pair -> 'host', host_fields, place || '.host');
$$;

create function app_private.match_rule_faults(rule jsonb, place text, guest_fields jsonb, host_fields jsonb)
returns setof app_public.definition_fault
language sql stable as $$
  select *
  from app_private.shape_faults(
    rule, place, '{"ref": "string!", "kind": "string!", "reason": "text!", "weight": "integer",
    "guest": "object", "host": "object", "anyOf": "array", "shared": "object"}')
  union all
  select place || '.kind', 'The kind must be exclusion or preference.'
  where rule ->> 'kind' not in ('exclusion', 'preference')
  union all
  select place || '.weight', 'Only a preference has a weight, and it is from 1 to 100.'
  where rule ? 'weight' and (rule ->> 'kind' = 'exclusion' or rule -> 'weight' not between '1' and '100')
  union all
  select place, 'Give exactly one of: "guest" with "host", "anyOf", or "shared".'
  where (rule ?| '{guest, host}')::int + (rule ? 'anyOf')::int + (rule ? 'shared')::int <> 1
  union all
  select * from app_private.pair_faults(rule, place, guest_fields, host_fields) where rule ?| '{guest, host}'
  union all
  select place || '.anyOf', 'List at least one pair.' where rule -> 'anyOf' = '[]'
  union all
  select f.* from app_private.list_items(rule -> 'anyOf', place || '.anyOf') p, lateral (
    select * from app_private.shape_faults(p.item, p.place, '{"guest": "object", "host": "object"}')
    union all
    select * from app_private.pair_faults(p.item, p.place, guest_fields, host_fields)) f
  union all
  select *
  from app_private.shape_faults(rule -> 'shared', place || '.shared', '{"guest": "string!", "host": "string!"}')
  where rule ? 'shared'
  union all
  select place || '.shared.' || s.side,
    format('%s is for reports only, so no rule can read it.', rule -> 'shared' -> s.side)
  from (values ('guest', guest_fields), ('host', host_fields)) s (side, fields)
  where s.fields -> (rule -> 'shared' ->> s.side) @> '{"reportOnly": true}'
  union all
  select place || '.shared', 'Name a choice field of each form, with at least one value in common.'
  where rule ? 'shared' and not exists (select from app_private.rule_pairs(rule, guest_fields, host_fields));
$$;
