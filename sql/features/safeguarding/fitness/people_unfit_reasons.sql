create function app_public.people_unfit_reasons(person app_public.people) returns setof app_public.unfitness
language sql stable security definer set search_path = '' as $$
  select f.* from app_public.people p, app_private.fitness(p.id) f
  where p.id = person.id and p.role = 'host' and app_private.is_staff_for(p.provider_id, p.id);
$$;
comment on function app_public.people_unfit_reasons is
$$@behavior +list -connection
Why this host's home may not take a guest now, gravest first. Empty if it is fit, and unless the caller is staff.$$;

grant execute on function app_public.people_unfit_reasons to hosthome_api;
