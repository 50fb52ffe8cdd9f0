-- The number that a person agreed to be texted at, while it is still theirs.
create function app_private.sms_number(person_id uuid) returns text
language sql stable as $$
  select p.phone from app_public.people p join app_private.sms_consents c on c.person_id = p.id and c.phone = p.phone
  where p.id = sms_number.person_id and p.status = 'active';
$$;

create function app_private.give_sms_consent(person app_public.people) returns void
language sql volatile as $$
  with given as (
    insert into app_private.sms_consents as c (person_id, provider_id, phone)
    select person.id, person.provider_id, person.phone where person.phone is not null
    on conflict on constraint sms_consents_pkey do update set phone = excluded.phone where c.phone <> excluded.phone
    returning c.*)
  select app_private.record_event('sms_opted_in', g.provider_id, g.person_id) from given g;
$$;

create function app_private.end_sms_consent(person_id uuid, reason text default null) returns void
language sql volatile as $$
  delete from app_private.sms_stops s where s.person_id = end_sms_consent.person_id;

  with ended as (delete from app_private.sms_consents c where c.person_id = end_sms_consent.person_id returning c.*)
  select app_private.record_event('sms_opted_out', e.provider_id, e.person_id, reason => reason) from ended e;
$$;

create function app_private.follow_phone() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.end_sms_consent(new.id, 'The phone number changed.');
  delete from app_private.verified_phones v where v.person_id = new.id;
  delete from app_private.phone_codes c where c.person_id = new.id;
  return null;
end;
$$;
