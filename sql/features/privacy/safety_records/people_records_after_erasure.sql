-- The hosts' safety records that concern a guest or name them, as they will read once the guest is erased.
create function app_private.records_after_erasure(guest app_public.people) returns setof app_public.safety_records
language sql stable as $$
  select r.id, r.provider_id, r.person_id, null::uuid, r.kind, r.source_id, r.task_id, r.actor_id, n.text, n.resolution,
    r.restricted, r.created_at, r.birth_date
  from app_public.safety_records r, lateral (
    select app_private.without_name(r.text, guest), app_private.without_name(r.resolution, guest)) n (text, resolution)
  where r.person_id in (select m.host_id from app_public.matches m where m.guest_id = guest.id)
    and (r.guest_id = guest.id or (n.text, n.resolution) is distinct from (r.text, r.resolution))
  order by r.created_at;
$$;

create function app_private.leave_safety_records(guest app_public.people) returns void
language sql volatile as $$
  update app_public.safety_records r set text = k.text, resolution = k.resolution
  from app_private.records_after_erasure(guest) k where k.id = r.id;

  -- A host's own concern stays theirs, in the same words as their record.
  update app_public.concerns c set text = r.text
  from app_public.safety_records r where r.guest_id = guest.id and r.kind = 'host_concern' and c.id = r.source_id;

  update app_public.alerts a set resolution = app_private.without_name(a.resolution, guest)
  where a.person_id in (select m.host_id from app_public.matches m where m.guest_id = guest.id)
    and a.resolution is not null;
$$;

create function app_public.people_records_after_erasure(person app_public.people)
returns setof app_public.safety_records
language sql stable security definer set search_path = '' as $$
  select r.* from app_public.people p, app_private.records_after_erasure(p) r
  where p.id = person.id and p.provider_id = app_hidden.admin_provider_id()
    and app_private.is_staff_for(p.provider_id, p.id) and app_private.is_staff_for(r.provider_id, r.person_id);
$$;
comment on function app_public.people_records_after_erasure is
$$@behavior +list -connection
What will stay on hosts' safety records if this guest is erased, as it will then read. Empty unless the caller is an
admin.$$;
grant execute on function app_public.people_records_after_erasure to hosthome_api;
