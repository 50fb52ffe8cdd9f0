-- Whether a grave reason of fitness stands against a host. An import asks this for each namesake of each row, so it
-- reads the reasons that are kept with a profile, and works out only those that someone never approved can have.
create function app_private.is_barred(host app_public.people) returns boolean
language plpgsql stable as $$
begin
  return host.status = 'deactivated' or (app_private.main_enrollment(host.id)).status is not distinct from 'declined'
    or exists (select from app_private.standing_failures(host.id))
    or exists (
      select from app_private.match_profiles p
      join app_private.unfit_reasons r on r.reason = any (p.unfit_reasons) and r.is_grave
      where p.provider_id = host.provider_id and p.person_id = host.id);
end;
$$;

create function app_private.returning_host_cause(one_id uuid, other_id uuid) returns text
language sql immutable as $$
  select concat_ws(' ', 'returning', least(one_id, other_id), greatest(one_id, other_id));
$$;

-- Nobody adds a host who signs up alone, so nobody sees a warning. Where one of two like hosts is barred, the other
-- gets an alert, once. Its title names nobody, because a blind review may hide the barred one. The worker sends it.
create function app_private.alert_returning_host(person_id uuid) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_host app_public.people := (select p from app_public.people p where p.id = person_id and p.role = 'host');
  v_is_barred boolean;
begin
  if v_host.id is null then
    return;
  end if;
  v_is_barred := app_private.is_barred(v_host);
  perform app_private.add_alert('returning_host', 'important', case when v_is_barred then o.id else person_id end,
    app_private.returning_host_cause(person_id, o.id))
  from app_private.duplicates_of(person_id) d,
    lateral (select * from app_public.people p where p.id = d.person_id and p.role = 'host' offset 0) o
  where app_private.is_barred(o) <> v_is_barred;
end;
$$;

-- Runs as the transaction commits, when the change has taken effect.
create function app_private.follow_barring() returns trigger
language plpgsql volatile security definer set search_path = '' as $$
begin
  perform app_private.alert_returning_host(new.person_id);
  return null;
end;
$$;
