create function app_public.alerts_owner(alert app_public.alerts) returns app_public.people
language sql stable as $$
  select s.* from (values
    (1, alert.acknowledger_id),
    (2, (select p.coordinator_id from app_public.people p where p.id = alert.person_id))
  ) o (rank, id)
  join app_public.people s on s.id = o.id and s.status = 'active'
  order by o.rank limit 1;
$$;

comment on function app_public.alerts_owner is
  'Who answers for it: whoever acknowledged it, or else the person''s coordinator. Null leaves it to the admins.';
grant execute on function app_public.alerts_owner to hosthome_api;
