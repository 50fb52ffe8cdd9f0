create function app_public.set_notice_method(method app_public.notice_method) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_before app_public.reach_choices;
begin
  select * into v_caller from app_public.people p where p.id = v_caller.id for no key update;
  if method is null then
    perform app_hidden.fail('INVALID_INPUT', 'Choose how notices should reach you.');
  elsif method = 'digest' and not app_hidden.is_staff(v_caller.role) then
    perform app_hidden.fail('FORBIDDEN', 'Only staff can choose a daily digest.');
  elsif method = 'text' then
    perform app_private.require_texting();
    if app_private.verified_phone(v_caller.id) is null then
      perform app_hidden.fail('CONFLICT', 'Confirm your phone number with a code first.');
    end if;
    perform app_private.give_sms_consent(v_caller);
  end if;

  v_before := app_private.lock_reach(v_caller);
  if v_before.notice_method <> method then
    -- What was being kept for the next digest would otherwise never be mailed.
    perform app_private.send_digest(v_before, clock_timestamp()) where v_before.notice_method = 'digest';
    update app_public.reach_choices c
    set notice_method = method, digest_through = case when method = 'digest' then clock_timestamp() end
    where c.person_id = v_caller.id;
  end if;
  return v_caller;
end;
$$;

comment on function app_public.set_notice_method is
$$@resultFieldName person
@param method How. TEXT needs a verified number, and is also the caller's consent to texts. DIGEST is for staff.
Says how the caller is told of notices. What is urgent, carries a calendar entry or is about the account is still mailed
at once.$$;
grant execute on function app_public.set_notice_method to hosthome_api;
