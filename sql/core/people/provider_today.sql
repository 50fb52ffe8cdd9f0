create function app_private.provider_today(provider_id uuid) returns date
language sql stable as $$
  select (now() at time zone o.time_zone)::date from app_public.providers o where o.id = provider_id;
$$;
