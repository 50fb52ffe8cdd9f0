create function app_public.unread_notification_count() returns integer
language sql stable as $$
  select count(*)::integer from app_public.notifications n
  where n.person_id = (select app_hidden.caller_id()) and n.read_at is null;
$$;

comment on function app_public.unread_notification_count is
$$@notNull
How many of the caller's notifications are not marked read.$$;
grant execute on function app_public.unread_notification_count to hosthome_api;
