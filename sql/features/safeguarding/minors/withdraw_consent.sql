create function app_private.withdraw_consent_obstacle(guest app_public.people) returns app_private.obstacle
language plpgsql stable as $$
declare
  v_rule jsonb := app_private.consent_rule(guest.id);
  v_today date := app_private.provider_today(guest.provider_id);
begin
  return coalesce(
    app_private.obstacle_if(
      (coalesce(app_private.years_old(app_private.birth_date_of(guest), v_today), 0)
        < (v_rule #>> '{guardianConsent, under}')::integer) is not true
        or not exists (select from app_private.guardian_answers(guest.id, v_rule) a where a.says_yes),
      'INVALID_TRANSITION', 'This person has no guardian''s consent to withdraw.'),
    app_private.done_if(app_private.consent_gap(guest, v_rule, v_today) in ('consent_withdrawn', 'consent_refused')));
end;
$$;

create function app_public.withdraw_consent(person_id uuid, reason text) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_guest app_public.people;
  v_reason text;
begin
  perform app_private.lock_matching(v_caller.provider_id);
  v_guest := app_private.lock_managed_person(v_caller, person_id);
  v_reason := app_private.required_text(reason, 'reason', 2000);
  if not app_private.require_clear(app_private.withdraw_consent_obstacle(v_guest)) then
    return v_guest;
  end if;
  insert into app_public.safety_records (provider_id, person_id, kind, actor_id, text)
  values (v_guest.provider_id, v_guest.id, 'consent_withdrawn', v_caller.id, v_reason);
  perform app_private.record_event('consent_withdrawn', v_guest.provider_id, v_guest.id);
  perform app_private.tend_alerts(v_guest.provider_id);
  return v_guest;
end;
$$;

comment on function app_public.withdraw_consent is
$$@resultFieldName person
@param person_id The guest.
@param reason Who said so, and how. It stays in the guest's safety record.
Records that a guardian has taken their consent back, and alerts the admins. It ends no stay. For staff.$$;
grant execute on function app_public.withdraw_consent to hosthome_api;
