create function app_private.condition_parts(condition jsonb, path text)
returns table (part_path text, part jsonb, depth integer, rows_of text)
language sql immutable as $$
  with recursive parts (part_path, part, depth, rows_of, trail) as (
    select condition_parts.path, condition, 1, null::text, array[]::integer[]
    where condition is not null
    union all
    select app_private.key_path(p.part_path, c.step), c.part, p.depth + 1, coalesce(p.part ->> 'of', p.rows_of),
      p.trail || k.number::integer || c.index
    from parts p
    cross join lateral jsonb_each(case jsonb_typeof(p.part) when 'object' then p.part end)
      with ordinality k (key, value, number)
    cross join lateral (
      select k.key, k.value, 0 where jsonb_typeof(k.value) <> 'array'
      union all
      select k.key || '[' || i.index || ']', i.item, i.index from app_private.json_items(k.value) i
    ) c (step, part, index)
    where p.depth <= 20 and k.key not in ('field', 'part', 'op', 'of', 'separator', 'today')
      and (k.key <> 'value' or jsonb_typeof(k.value) = 'object')
  )
  select p.part_path, p.part, p.depth, p.rows_of from parts p order by p.trail;
$$;

comment on function app_private.condition_parts is
  'A condition or value and everything nested in it, down to one level past the depth limit. rows_of is the repeat
over whose rows a part is worked out. Takes any JSON.';
