-- Records a change, and alerts the host's coordinator and those of any guests who are matched with the home.
create function app_private.note_household_change(
  host_id uuid, kind text, reason text default null, restricted boolean default false, alerts boolean default true
) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_provider_id uuid := (select p.provider_id from app_public.people p where p.id = host_id);
begin
  perform app_private.record_event(kind, v_provider_id, host_id, reason => reason) where not restricted;
  if alerts then
    perform app_private.add_alert(
      'household_change', 'important', host_id, 'household ' || gen_random_uuid(), m.id, c.title,
      restricted => restricted)
    from app_private.household_changes c
    left join app_public.matches m on m.host_id = host_id and m.live and not restricted
    where c.kind = kind;
    perform app_private.announce_alerts(v_provider_id);
  end if;
end;
$$;

-- Brings all that follows from who lives in a home up to date.
create function app_private.settle_household(host_id uuid) returns void
language sql volatile as $$
  select app_private.ask_consent(m) from app_public.household_members m
  where m.person_id = host_id and m.left_at is null and m.consented_at is null and app_private.is_adult(m)
    and not exists (select from app_public.form_requests r where r.id = m.request_id and r.status <> 'withdrawn')
  order by m.created_at;

  select app_private.refresh_match_profile(host_id);
$$;
