-- The one function that makes an alert; `announce_alerts` then sends it. A cause that has its alert gets no second one.
create function app_private.add_alert(
  kind app_public.alert_kind, severity app_public.alert_severity, person_id uuid, cause text,
  match_id uuid default null,
  title jsonb default null, task_id uuid default null, response_id uuid default null, concern_id uuid default null,
  restricted boolean default false, holds_home boolean default false
) returns boolean
language sql volatile as $$
  with added as (
    insert into app_public.alerts (
      provider_id, kind, severity, person_id, counterpart_id, match_id, concern_id, task_id, response_id,
      texts, restricted, holds_home, cause)
    select p.provider_id, kind, severity, p.id, case p.id when m.guest_id then m.host_id else m.guest_id end, m.id,
      concern_id, task_id, response_id, jsonb_build_object('title', coalesce(add_alert.title, k.title)), restricted,
      (holds_home and p.id = m.guest_id and m.host_id is not null) is true, cause
    from app_public.people p
    join app_private.alert_kinds k on k.name = kind::text
    left join app_public.matches m on m.id = match_id
    where p.id = person_id and p.status <> 'erased'
    on conflict do nothing
    returning 1
  )
  select exists (select from added);
$$;

create function app_private.follow_holding_alert() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.refresh_fitness(new.provider_id, new.counterpart_id);
  return null;
end;
$$;
