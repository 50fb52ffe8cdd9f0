create function app_private.has_unfit_host(match app_public.matches) returns boolean
language sql stable as $$
  select match.live and exists (select from app_private.fitness(match.host_id));
$$;

-- Every step of a match asks this. Only staff are told why.
create function app_private.require_fit_host(host_id uuid) returns void
language plpgsql volatile as $$
declare
  v_reasons text := (
    select string_agg(distinct r.texts ->> 'en', '; ')
    from app_private.fitness(host_id) f join app_private.unfit_reasons r using (reason));
begin
  if v_reasons is null then
    return;
  end if;
  perform app_hidden.fail('CONFLICT', case
    when app_hidden.staff_provider_id() is null then 'This match is on hold. Your coordinator will be in touch.'
    else format('This home may not take a guest now: %s.', v_reasons) end);
end;
$$;
