create function app_private.condition_parts(condition jsonb, path text)
returns table (part_path text, part jsonb, depth integer)
language sql immutable as $$
  with recursive parts (part_path, part, depth, trail) as (
    select condition_parts.path, condition, 1, array[]::integer[]
    where condition is not null
    union all
    select app_private.key_path(p.part_path, c.step), c.part, p.depth + 1, p.trail || c.index
    from parts p
    cross join lateral (
      select 'not', p.part -> 'not', 0 where p.part -> 'not' is not null
      union all
      select 'all[' || i.index || ']', i.item, i.index from app_private.json_items(p.part -> 'all') i
      union all
      select 'any[' || i.index || ']', i.item, i.index from app_private.json_items(p.part -> 'any') i
    ) c (step, part, index)
    where p.depth <= 20
  )
  select p.part_path, p.part, p.depth from parts p order by p.trail;
$$;

comment on function app_private.condition_parts is
  'A condition and everything nested in it, down to one level past the depth limit. Takes any JSON.';
