create function app_private.review_faults(review jsonb, place text) returns setof app_public.definition_fault
language sql stable as $$
  select f.* from app_private.list_items(review, place) l, app_private.shape_faults(l.item, l.place, '{"title": "text!"}') f
  union all
  select l.place, 'A review has one level.' from app_private.list_items(review, place) l where l.position = 2;
$$;
