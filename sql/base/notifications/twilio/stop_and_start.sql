-- The number has answered STOP. It may be several people's, and Twilio blocks it for every provider of this server.
create function app_private.stop_texts_to(phone text) returns void
language plpgsql volatile as $$
declare
  v_consent app_private.sms_consents;
begin
  for v_consent in select * from app_private.sms_consents c where c.phone = stop_texts_to.phone order by c.person_id
  loop
    perform app_private.end_sms_consent(v_consent.person_id, 'They answered STOP.');
    insert into app_private.sms_stops values (v_consent.person_id, v_consent.provider_id) on conflict do nothing;
  end loop;
end;
$$;

-- Anyone who holds the phone can answer START, so it only undoes a STOP, and not once texts were turned off otherwise.
create function app_private.start_texts_to(phone text) returns void
language sql volatile as $$
  with lifted as (
    delete from app_private.sms_stops s using app_public.people p
    where p.id = s.person_id and p.phone = start_texts_to.phone and p.status = 'active'
    returning p as person)
  select app_private.give_sms_consent(person) from lifted;
$$;

-- Twilio refused a text because of a STOP. That says nothing against consent given since the text went.
create function app_private.stop_sms(delivery_id uuid) returns void
language sql volatile as $$
  select app_private.stop_texts_to(c.phone)
  from app_public.deliveries d join app_private.sms_consents c on c.person_id = d.person_id
  where d.id = delivery_id and not exists (
    select from app_public.events e
    where e.person_id = d.person_id and e.kind = 'sms_opted_in' and e.created_at > d.sent_at);
$$;
