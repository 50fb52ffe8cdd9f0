create function app_public.alerts_title(alert app_public.alerts) returns text
language sql stable as $$
  select app_hidden.in_caller_language(alert.texts -> 'title');
$$;
comment on function app_public.alerts_title is E'@notNull\nWhat is the matter, in the caller''s language.';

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

create function app_public.alerts_staff_actions(alert app_public.alerts) returns setof app_public.staff_action
language sql stable security definer set search_path = '' as $$
  select x.action::app_public.staff_action
  from app_public.alerts a, app_hidden.caller() c, lateral (values
    ('acknowledge_alert', a.acknowledged_at is null), ('resolve_alert', app_private.may_resolve(c, a))
  ) x (action, is_possible)
  where a.id = alert.id and a.resolved_at is null and x.is_possible and app_private.may_see_alert(c, a);
$$;
comment on function app_public.alerts_staff_actions is
  E'@behavior +list -connection\nWhat the caller can do to the alert now.';

grant execute on function app_public.alerts_title, app_public.alerts_owner, app_public.alerts_staff_actions
to hosthome_api;
