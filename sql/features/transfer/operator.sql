-- The command line has no sign-in. It acts as an admin who is nobody, so history names no actor.
create function app_private.operator(provider_id uuid) returns app_public.people
language sql stable as $$
  select jsonb_populate_record(null::app_public.people,
    jsonb_build_object('provider_id', provider_id, 'role', 'admin'));
$$;
