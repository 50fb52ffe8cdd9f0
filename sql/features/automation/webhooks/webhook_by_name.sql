create function app_public.webhook_by_name(name text) returns app_public.webhooks
language sql stable as $$
  select * from app_public.webhooks w where w.name = webhook_by_name.name;
$$;

comment on function app_public.webhook_by_name is
$$@param name The name by which actions call it.
The webhook of this name in the caller's provider, or null if there is none. For admins.$$;
grant execute on function app_public.webhook_by_name to hosthome_api;
