-- Whether a host was declined or deactivated, or something grave stands against them.
create function app_private.is_barred(host_id uuid) returns boolean
language sql stable as $$
  select exists (
    select from app_private.fitness(host_id) f join app_private.unfit_reasons r using (reason) where r.is_grave);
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
begin
  if exists (select from app_public.people p where p.id = person_id and p.role = 'host') then
    perform app_private.add_alert('returning_host', 'important',
      case when app_private.is_barred(o.id) then person_id else o.id end,
      app_private.returning_host_cause(person_id, o.id))
    from app_private.duplicates_of(person_id) d
    join app_public.people o on o.id = d.person_id and o.role = 'host'
    where app_private.is_barred(person_id) <> app_private.is_barred(o.id);
  end if;
end;
$$;

-- Runs as the transaction commits, when what the event records has taken effect.
create function app_private.follow_barring() returns trigger
language plpgsql volatile security definer set search_path = '' as $$
begin
  perform app_private.alert_returning_host(new.person_id);
  return null;
end;
$$;
