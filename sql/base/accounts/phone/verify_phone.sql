create function app_public.verify_phone(code text) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_code text := translate(app_private.tidy_digits(left(code, 200)), ' -', '');
begin
  perform app_private.refuse_api_token();
  select * into v_caller from app_public.people p where p.id = v_caller.id for no key update;
  if app_private.verified_phone(v_caller.id) is not null then
    return v_caller;
  elsif (app_private.phone_awaiting_code(v_caller.id) = v_caller.phone) is not true then
    perform app_hidden.fail('CONFLICT', 'This code no longer works. Ask for a new one.');
  end if;

  delete from app_private.phone_codes c
  where c.person_id = v_caller.id and c.code_hash = app_private.hash_phone_code(v_caller.id, v_code);
  if not found then
    -- An error would undo the count.
    update app_private.phone_codes c set tries = c.tries + 1 where c.person_id = v_caller.id;
    return null;
  end if;
  insert into app_private.verified_phones (person_id, provider_id, phone)
  values (v_caller.id, v_caller.provider_id, v_caller.phone)
  on conflict on constraint verified_phones_pkey do update set phone = excluded.phone, verified_at = now();
  perform app_private.record_event('phone_verified', v_caller.provider_id, v_caller.id);
  return v_caller;
end;
$$;

comment on function app_public.verify_phone is
$$@checksSecret
@resultFieldName person
@param code The code that `sendPhoneCode` texted. It works for ten minutes and five tries.
Proves that the caller's number is theirs, until it changes. Returns null when the code is wrong.$$;
grant execute on function app_public.verify_phone to hosthome_api;
