create function app_private.lock_reach(person app_public.people) returns app_public.reach_choices
language sql volatile as $$
  insert into app_public.reach_choices as c (person_id, provider_id) values (person.id, person.provider_id)
  on conflict on constraint reach_choices_pkey do update set shares = c.shares
  returning c.*;
$$;

-- Null leaves a choice as it is. Only the person's own call can consent to texts, and only with a number.
create function app_private.choose_reach(
  person app_public.people, channels app_public.contact_channel[], shares app_public.contact_detail[],
  reason text default null
) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_is_own boolean := coalesce(app_hidden.caller_id(), person.id) = person.id;
  v_before app_public.reach_choices;
  v_after app_public.reach_choices;
begin
  if channels is null and shares is null then
    return;
  end if;
  v_before := app_private.lock_reach(person);
  v_after := v_before;
  if channels is not null then
    v_after.email_is_safe := 'email' = any (channels) and (v_is_own or not v_before.refused_email);
    v_after.calls_are_safe := 'call' = any (channels);
    v_after.refused_email := not v_after.email_is_safe and (v_is_own or v_before.refused_email);
    if 'text' <> all (channels) then
      perform app_private.end_sms_consent(person.id, reason);
    elsif v_is_own then
      perform app_private.give_sms_consent(person);
    end if;
  end if;
  if shares is not null then
    v_after.shares := array(select distinct s from unnest(shares) s order by s);
  end if;

  if v_after is distinct from v_before then
    update app_public.reach_choices c set (email_is_safe, calls_are_safe, refused_email, shares) =
      (v_after.email_is_safe, v_after.calls_are_safe, v_after.refused_email, v_after.shares)
    where c.person_id = person.id;
    perform app_private.record_event(
      'reach_changed', person.provider_id, person.id, reason => reason,
      details => jsonb_build_object('channels', app_private.safe_channels(person.id), 'shares', v_after.shares));
  end if;
end;
$$;

-- Staff may always close a way to someone. Opening one is the hard path.
create function app_private.check_reach_for_another(
  person app_public.people, channels app_public.contact_channel[], shares app_public.contact_detail[], reason text
) returns void
language plpgsql volatile as $$
declare
  v_choices app_public.reach_choices := app_private.lock_reach(person);
begin
  if not app_hidden.is_entrusted_with(person.id) then
    perform app_hidden.fail('FORBIDDEN', 'Only the person, their own coordinator or an admin can say what is safe.');
  elsif 'text' = any (channels) and app_private.sms_number(person.id) is null then
    perform app_hidden.fail('FORBIDDEN', 'Only the person can agree to text messages, on their account page.');
  elsif 'email' = any (channels) and v_choices.refused_email then
    perform app_hidden.fail('FORBIDDEN', 'The person turned email off themselves, so only they can turn it on.');
  elsif not shares <@ v_choices.shares then
    perform app_hidden.fail('FORBIDDEN', 'Only the person can share more of their details.');
  elsif app_private.clean_text(reason, 'reason', 2000) is null and (
    ('email' = any (channels) and not v_choices.email_is_safe)
    or ('call' = any (channels) and not v_choices.calls_are_safe)
  ) then
    perform app_hidden.fail('INVALID_INPUT', 'Give a reason for using a channel that was marked as not safe.');
  end if;
end;
$$;

create function app_public.set_reach(
  channels app_public.contact_channel[] default null, shares app_public.contact_detail[] default null,
  person_id uuid default null, reason text default null
) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_person app_public.people := app_private.lock_managed_person(v_caller, coalesce(person_id, v_caller.id));
  v_before app_public.reach;
begin
  if app_hidden.is_staff(v_person.role) then
    perform app_hidden.fail('INVALID_INPUT', 'Staff always get mail, and choose text messages with setSmsOptIn.');
  elsif num_nulls(variadic channels) > 0 or num_nulls(variadic shares) > 0 then
    perform app_hidden.fail('INVALID_INPUT', 'A list of channels or details cannot hold a null.');
  elsif v_person.id <> v_caller.id then
    perform app_private.check_reach_for_another(v_person, channels, shares, reason);
  end if;
  if channels && '{text, call}' and v_person.phone is null then
    perform app_hidden.fail('INVALID_INPUT', 'Texts and calls need a phone number. Add one first.');
  end if;
  v_before := app_public.people_reach(v_person);
  perform app_private.choose_reach(v_person, channels, shares, reason);
  if v_person.id <> v_caller.id and app_public.people_reach(v_person) <> v_before then
    perform app_private.notify(v_person.id, 'reach_changed', '/account', by_mail => false);
  end if;
  return v_person;
end;
$$;

comment on function app_public.set_reach is
$$@resultFieldName person
@param channels Every channel that is safe. An empty list means only in the portal. Unchanged by default.
@param shares Every detail that the other side of a confirmed match gets. Unchanged by default.
@param person_id For their own coordinator or an admin: the guest or host. The caller by default.
@param reason Why, for the history. Staff need one to use a channel that was marked as not safe.
Says how a guest or host may be contacted. Staff cannot agree to texts for them, share more of their details, or
turn on email that the person turned off.$$;
grant execute on function app_public.set_reach to hosthome_api;

-- What was said of one address says nothing of the one that corrects it. Where staff take an address away or add a
-- first one, it may be the very one that was meant, so the mark stays.
create function app_private.follow_email() returns trigger
language plpgsql volatile as $$
begin
  update app_public.reach_choices set email_is_safe = null, refused_email = false
  where person_id = new.id and (num_nulls(old.email, new.email) = 0 or new.id = app_hidden.caller_id());
  return null;
end;
$$;
