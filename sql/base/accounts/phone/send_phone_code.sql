create function app_private.hash_phone_code(person_id uuid, code text) returns bytea
language sql stable as $$
  select app_private.hash_secret(concat(person_id, ' ', code));
$$;

-- Anyone can type a stranger's number, so the number has a limit of its own, whichever accounts ask.
create function app_private.count_phone_code(person app_public.people) returns void
language plpgsql volatile as $$
begin
  if not (app_private.count_attempt('phone code for', person.id::text, 5, '1 day')
    and app_private.count_attempt('phone code to', person.phone, 5, '1 day')
    and app_private.count_attempt('phone code from', person.provider_id::text, 200, '1 day'))
  then
    perform app_hidden.fail('RATE_LIMITED', 'No more codes can be sent today. Try again tomorrow.');
  end if;
end;
$$;

create function app_public.send_phone_code() returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_code text := lpad((('x' || left(app_private.new_secret(), 12))::bit(48)::bigint % 1000000)::text, 6, '0');
begin
  perform app_private.refuse_api_token(), app_private.require_texting();
  select * into v_caller from app_public.people p where p.id = v_caller.id for no key update;
  if v_caller.phone is null then
    perform app_hidden.fail('INVALID_INPUT', 'Add a phone number to your profile first.');
  elsif app_private.verified_phone(v_caller.id) is not null or exists (
    select from app_private.phone_codes c
    where c.person_id = v_caller.id and c.created_at > now() - interval '1 minute' and c.tries < 5
  ) then
    return v_caller;
  end if;
  perform app_private.count_phone_code(v_caller);

  with withdrawn as (
    update app_public.deliveries d set status = 'cancelled'
    where d.person_id = v_caller.id and d.topic = 'phone_code' and d.status in ('pending', 'failed') returning d.id)
  delete from app_private.outbox o using withdrawn w where o.delivery_id = w.id;
  delete from app_private.phone_codes c where c.person_id = v_caller.id;
  insert into app_private.phone_codes (person_id, provider_id, phone, code_hash)
  values (v_caller.id, v_caller.provider_id, v_caller.phone, app_private.hash_phone_code(v_caller.id, v_code));
  perform app_private.queue_delivery(
    v_caller.id, 'phone_code', m.subject, left(m.body, 300) || ' ' || v_code, '/account', channel => 'sms')
  from app_private.render_message(v_caller.id, 'phone_code', '{}') m;
  return v_caller;
end;
$$;

comment on function app_public.send_phone_code is
$$@resultFieldName person
Texts a code for `verifyPhone` to the caller's number, at any hour. It does nothing if the number is verified, or a code
went in the last minute. An account, and a number, get five codes a day.$$;
grant execute on function app_public.send_phone_code to hosthome_api;
