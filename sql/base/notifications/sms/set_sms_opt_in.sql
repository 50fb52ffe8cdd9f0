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
  with ended as (delete from app_private.sms_consents c where c.person_id = end_sms_consent.person_id returning c.*)
  select app_private.record_event('sms_opted_out', e.provider_id, e.person_id, reason => reason) from ended e;
$$;

create function app_private.follow_phone() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.end_sms_consent(new.id, 'The phone number changed.');
  return null;
end;
$$;

create function app_public.set_sms_opt_in(opt_in boolean) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
begin
  select * into v_caller from app_public.people p where p.id = v_caller.id for no key update;
  if opt_in is not true then
    perform app_private.end_sms_consent(v_caller.id);
  elsif v_caller.phone is null then
    perform app_hidden.fail('INVALID_INPUT', 'Add a phone number to your profile first.');
  else
    perform app_private.give_sms_consent(v_caller);
  end if;
  return v_caller;
end;
$$;

comment on function app_public.set_sms_opt_in is
$$@resultFieldName person
@param opt_in Whether they want text messages.
Turns text messages to the caller's present phone number on or off. Nobody can do it for them, and a new number turns them off.$$;

create function app_public.people_sms_opt_in(person app_public.people) returns boolean
language sql stable security definer set search_path = '' as $$
  select app_private.sms_number(p.id) is not null from app_public.people p
  where p.id = person.id and app_private.can_reach(app_hidden.caller(), p.provider_id, p.id);
$$;
comment on function app_public.people_sms_opt_in is 'Whether they have asked for text messages. Null except to themselves and staff.';

grant execute on function app_public.set_sms_opt_in, app_public.people_sms_opt_in to hosthome_api;
