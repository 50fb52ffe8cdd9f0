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
  E'@resultFieldName person\n'
  '@param opt_in Whether they want text messages.\n'
  'Turns text messages to the caller''s present phone number on or off. '
  'Nobody can do it for them, and a new number turns them off.';

grant execute on function app_public.set_sms_opt_in to hosthome_api;
