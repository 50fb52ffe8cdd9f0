create function app_private.lesson_faults(lessons jsonb, path text) returns setof app_public.definition_fault
language sql stable as $$
  with listed as (
    select *, row_number() over (partition by item ->> 'ref' order by position) as use
    from app_private.list_items(lessons, path)
  )
  select f.* from listed,
    app_private.shape_faults(item, place, '{"ref": "string!", "title": "text!", "body": "text", "url": "string"}') f
  union all
  select place || '.ref', 'A ref has 1 to 200 printable characters.' from listed
  where item ->> 'ref' !~ '^[^[:cntrl:]]{1,200}$'
  union all
  select place || '.ref', format('The ref "%s" is used twice.', item ->> 'ref') from listed
  where use > 1 and item ->> 'ref' is not null
  union all
  select place || '.url', 'A link starts with https:// or http://.' from listed
  where item ->> 'url' !~ '^https?://[^[:space:]]+$'
  union all
  select path, 'A training may have at most 100 lessons.' from listed where position = 101;
$$;
