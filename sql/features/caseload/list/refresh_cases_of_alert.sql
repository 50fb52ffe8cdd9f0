create function app_private.refresh_cases_of_alert() returns trigger
language plpgsql volatile security definer set search_path = '' as $$
begin
  perform app_private.refresh_case(p.id) from unnest(array[new.person_id, new.counterpart_id]) p (id) order by p.id;
  return null;
end;
$$;
