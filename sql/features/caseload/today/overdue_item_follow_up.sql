create function app_public.overdue_item_follow_up(item app_public.overdue_item) returns app_public.follow_ups
language sql stable as $$
  select * from app_public.follow_ups f where f.id = item.follow_up_id;
$$;

comment on function app_public.overdue_item_follow_up is E'@behavior -queryField\nThe follow-up, if it is one.';
grant execute on function app_public.overdue_item_follow_up to hosthome_api;
