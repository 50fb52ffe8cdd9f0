-- NOTIFY takes a global lock at commit, so nothing is sent unless somebody watches.
create function app_private.is_watched(provider_id uuid) returns boolean
language plpgsql stable as $$
begin
  return exists (select from app_private.sessions s where s.provider_id = is_watched.provider_id and s.is_watching);
end;
$$;

create function app_private.signal(token_hash bytea, feed text) returns void
language sql volatile as $$
  select pg_notify('hosthome_live', app_private.live_topic(token_hash, feed));
$$;

-- Tells the staff who may see the person. With no person, tells all staff.
create function app_private.signal_staff(provider_id uuid, person_id uuid) returns void
language plpgsql volatile as $$
begin
  perform app_private.signal(s.token_hash, 'queue')
  from app_private.sessions s join app_public.people p on p.id = s.person_id
  where s.provider_id = signal_staff.provider_id and s.is_watching
    and app_hidden.is_staff(p.role) and not app_private.is_veiled(p, signal_staff.person_id);
end;
$$;

create function app_private.signal_progress() returns trigger
language plpgsql volatile security definer set search_path = '' as $$
begin
  perform app_private.signal(s.token_hash, 'tasks') from app_private.sessions s
    where s.person_id = new.person_id and s.is_watching;
  perform app_private.signal_staff(new.provider_id, new.person_id);
  return null;
end;
$$;

create function app_private.signal_person() returns trigger
language plpgsql volatile security definer set search_path = '' as $$
begin
  perform app_private.signal_staff(new.provider_id, new.id);
  return null;
end;
$$;

create function app_private.signal_about_person() returns trigger
language plpgsql volatile security definer set search_path = '' as $$
begin
  perform app_private.signal_staff(new.provider_id, new.person_id);
  return null;
end;
$$;

-- All staff can read a blind review, since it names nobody.
create function app_private.signal_review() returns trigger
language plpgsql volatile security definer set search_path = '' as $$
begin
  perform app_private.signal_staff(new.provider_id, case when not new.blind then s.person_id end)
  from app_hidden.review_subjects s where s.review_id = new.id;
  return null;
end;
$$;

create function app_private.signal_session_end() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.signal(old.token_hash, 'tasks'), app_private.signal(old.token_hash, 'queue');
  return null;
end;
$$;
