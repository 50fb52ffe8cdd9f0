create function app_private.has_unfit_host(match app_public.matches) returns boolean
language sql stable as $$
  select match.live and exists (select from app_private.fitness(match.host_id));
$$;

-- Every step of a match asks this. Only staff are told why.
create function app_private.unfit_host_obstacle(host_id uuid) returns app_private.obstacle
language plpgsql stable as $$
begin
  return (
    select app_private.obstacle_if(count(*) > 0, 'CONFLICT', case
      when app_hidden.staff_provider_id() is null then 'This match is on hold. Your coordinator will be in touch.'
      else format('This home may not take a guest now: %s.', string_agg(distinct r.texts ->> 'en', '; ')) end)
    from app_private.fitness(host_id) f join app_private.unfit_reasons r using (reason));
end;
$$;
