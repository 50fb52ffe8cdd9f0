create function app_public.stays_nights(stay app_public.stays) returns integer
language sql stable as $$
  select greatest(0, coalesce(
    stay.ended_on,
    (select (now() at time zone o.time_zone)::date from app_public.providers o where o.id = stay.provider_id)
  ) - stay.started_on);
$$;

comment on function app_public.stays_nights is
$$@quantity
@notNull
The nights of the stay that are over.$$;
grant execute on function app_public.stays_nights to hosthome_api;
