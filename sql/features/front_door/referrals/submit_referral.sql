-- What a referral says of the person, by the names that `bind` uses. Their name and address cannot be bound, so those
-- are the fields that `prefill` ties to them.
create function app_private.referred_facts(form_id uuid, answers jsonb) returns jsonb
language sql stable as $$
  select coalesce(jsonb_object_agg(f.target, answers -> f.ref), '{}')
  from (
    select b.ref, b.target from app_private.bound_fields(referred_facts.form_id) b
    union all
    select q.ref, q.field #>> '{prefill, person}' from app_private.form_questions q
    where q.form_id = referred_facts.form_id and q.field #>> '{prefill, person}' in ('name', 'email')
  ) f
  where answers ? f.ref;
$$;

create function app_private.referral_flags_of(form_id uuid, answers jsonb, today date) returns jsonb
language sql stable as $$
  select coalesce(jsonb_agg(jsonb_build_object(
    'ref', a.ref, 'title', a.title, 'severity', a.severity, 'restricted', exists (
      select from app_private.form_questions q
      where q.form_id = a.form_id and array[q.ref, q.parent_ref] && a.reads and q.restricted)
  ) order by a.severity, a.ref), '[]')
  from app_private.form_alerts a
  where a.form_id = referral_flags_of.form_id and not a.only_in_check_ins
    and app_private.holds(a.condition, answers, today);
$$;

-- It looks nobody up, and writes only to staff. So neither its reply nor its timing tells who is known.
create function app_private.store_referral(ticket app_private.ticket, answers jsonb, locale jsonb) returns void
language plpgsql volatile as $$
declare
  v_facts jsonb := app_private.referred_facts(ticket.form_id, answers);
  v_flags jsonb := app_private.referral_flags_of(ticket.form_id, answers, (locale ->> 'today')::date);
  v_referral app_public.referrals;
begin
  insert into app_public.referrals (provider_id, form_id, is_own_request, language, name, email, phone, birth_date)
  values (ticket.provider_id, ticket.form_id, ticket.purpose = 'own_request', locale ->> 'language',
    app_private.one_line(v_facts ->> 'name'), app_private.one_line(v_facts ->> 'email'), v_facts ->> 'phone',
    (v_facts ->> 'birthDate')::date)
  returning * into v_referral;
  insert into app_private.referral_contents (referral_id, provider_id, ticket_id, answers, flags)
  values (v_referral.id, ticket.provider_id, ticket.id, answers, v_flags);
  perform app_private.announce_referral(v_referral, v_flags);
end;
$$;

create function app_public.submit_referral(
  ticket text, answers jsonb, language text default null, trap text default null
) returns void
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_ticket app_private.ticket := app_private.require_ticket(ticket);
  v_locale jsonb := app_private.public_locale(v_ticket.provider_id, language);
  v_answers jsonb;
  v_earlier jsonb;
begin
  if v_ticket.purpose = 'screening' then
    perform app_hidden.fail('INVALID_INPUT', 'This ticket is for another form.');
  elsif trap <> '' then
    -- Not a pretended success: if this is a person after all, they must know that nothing arrived.
    perform app_hidden.fail('INVALID_INPUT', 'This could not be sent. Please call the programme instead.');
  elsif v_ticket.issued_at > now() - app_private.least_ticket_age() then
    perform app_hidden.fail('RATE_LIMITED', 'That was very quick. Wait a few seconds, and send it again.');
  end if;
  v_answers := app_private.finished_answers(v_ticket.form_id, answers, v_locale);

  -- A retry waits here for the first try.
  perform from app_private.front_doors d where d.provider_id = v_ticket.provider_id for no key update;
  select c.answers into v_earlier from app_private.referral_contents c where c.ticket_id = v_ticket.id;
  if not found then
    perform app_private.limit_referrals(v_ticket.provider_id);
    perform app_private.store_referral(v_ticket, v_answers, v_locale);
  elsif v_earlier <> v_answers then
    perform app_hidden.fail(
      'CONFLICT', 'This form has already arrived with your earlier answers. To send others, open it again.');
  end if;
end;
$$;

comment on function app_public.submit_referral is
$$@param ticket From `publicForm`, at least five seconds old. It is good for one referral.
@param answers All answers, by field ref.
@param language The language that the form was filled in. The provider's by default.
@param trap The value of a field that is hidden from people. Anything in it is taken as the sign of a bot.
Puts a referral in the staff's queue, and says only that it arrived. Repeating it changes nothing. For anyone.$$;
grant execute on function app_public.submit_referral to hosthome_api;
