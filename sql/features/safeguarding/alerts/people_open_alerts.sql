create function app_public.people_open_alerts(person app_public.people) returns setof app_public.alerts
language sql stable as $$
  select a.* from (select person.id offset 0) p, app_public.open_alerts(person_id => p.id) a;
$$;

comment on function app_public.people_open_alerts is
$$@behavior +list -connection
The open alerts about this person or one of their matches, gravest first. For staff.$$;
grant execute on function app_public.people_open_alerts to hosthome_api;
