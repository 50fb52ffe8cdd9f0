-- A merge moves all of these to the kept record, so a duplicate's count too. Screening is anonymous and keeps nothing.
create function app_private.first_contact_at(person app_public.people) returns timestamptz
language sql stable as $$
  select least(
    (select min(r.created_at) from app_public.referrals r where r.person_id = person.id),
    (select min(i.created_at) from app_public.invitations i where i.person_id = person.id),
    (select min(e.created_at) from app_public.enrollments e where e.person_id = person.id),
    (select k.first_contact_at from app_private.erased_milestones k where k.person_id = person.id));
$$;

-- When someone withdrew, or was declined, deactivated or erased. Null if they have not left, or have come back.
create function app_private.left_at(person app_public.people) returns timestamptz
language sql stable as $$
  select least(
    (select e.ended_at from app_private.main_enrollment(person.id) e where e.status in ('declined', 'withdrawn')),
    (select max(v.created_at) from app_public.events v
     where person.status = 'deactivated' and v.person_id = person.id and v.kind = 'person_deactivated'),
    (select k.left_at from app_private.erased_milestones k where k.person_id = person.id),
    case when person.status = 'erased' then person.created_at end);
$$;

create function app_private.keep_milestones(person app_public.people, stand_in_id uuid) returns void
language sql volatile as $$
  insert into app_private.erased_milestones (person_id, provider_id, first_contact_at, left_at)
  values (stand_in_id, person.provider_id, app_private.first_contact_at(person), app_private.left_at(person));
$$;
