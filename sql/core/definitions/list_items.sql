-- The items of a list with their places, for fault messages. Anything but a list has none.
create function app_private.list_items(list jsonb, path text) returns table (item jsonb, place text, "position" integer)
language sql stable as $$
  select i.item, format('%s[%s]', path, i.index), i.index + 1 from app_private.json_items(list) i;
$$;
