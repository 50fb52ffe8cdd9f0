create function app_public.people_incidents(person app_public.people) returns setof app_public.incidents
language sql stable as $$
  select * from app_public.incidents i
  where i.person_id = person.id
    or i.match_id = any (array(select m.id from app_public.matches m where m.host_id = person.id))
  order by i.created_at desc;
$$;

comment on function app_public.people_incidents is
$$@behavior +list -connection
The incidents about this person or one of their matches, newest first. Empty unless the caller is staff.$$;
grant execute on function app_public.people_incidents to hosthome_api;
