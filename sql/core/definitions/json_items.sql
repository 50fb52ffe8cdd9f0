create function app_private.json_items(list jsonb) returns table (index integer, item jsonb)
language sql immutable as $$
  select e.number::integer - 1, e.item
  from jsonb_array_elements(case jsonb_typeof(list) when 'array' then list end) with ordinality e (item, number);
$$;

comment on function app_private.json_items is 'The items of a JSON list, counted from 0; none for any other value.';
