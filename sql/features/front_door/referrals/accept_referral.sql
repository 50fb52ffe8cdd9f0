-- A referral's answers wait for the first draft of each form of the guests' workflow that has a question of the same
-- ref and type. Left behind is what only the person may say, such as a consent or which channels are safe, what the
-- record now holds as staff checked it, and whatever that form would protect less.
create function app_private.carry_referral_answers(referral app_public.referrals, answers jsonb) returns void
language sql volatile as $$
  insert into app_private.imported_answers as i (person_id, provider_id, form_code, answers)
  select referral.person_id, referral.provider_id, f.code, jsonb_object_agg(target.ref, answers -> target.ref)
  from app_public.forms f
  join app_private.form_questions target on target.form_id = f.id and target.parent_ref is null
  join app_private.form_questions source
    on (source.form_id, source.ref, source.type) = (referral.form_id, target.ref, target.type)
  where f.provider_id = referral.provider_id and f.status = 'available' and answers ? target.ref
    and f.code in (select t.form_code from app_public.tasks t where t.person_id = referral.person_id)
    and coalesce(target.field #>> '{bind, person}', '') not in ('channels', 'preferredChannel', 'shares', 'phone')
    and coalesce(target.field #>> '{prefill, person}', '') not in ('name', 'email', 'phone')
    and not exists (
      select from app_private.form_questions q join app_private.field_types t using (type)
      where q.form_id = referral.form_id and target.ref in (q.ref, q.parent_ref) and (
        t.given_by = 'person' or (not target.report_only and (
          q.report_only or (not target.restricted and (q.restricted or (q.identifying and not target.identifying)))))))
  group by f.code
  on conflict (person_id, provider_id, form_code) do update set answers = excluded.answers || i.answers;

  select app_private.begin_draft(t)
  from app_public.tasks t join app_private.imported_answers i using (person_id, form_code)
  where t.person_id = referral.person_id and t.status = 'start' and (app_private.top_response(t.id)).id is null;
$$;

create function app_public.accept_referral(
  referral_id uuid, name text default null, phone text default null, language text default null,
  safe_email text default null
) returns app_public.referrals
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_referral app_public.referrals := app_private.lock_referral(v_caller, referral_id);
  v_answers jsonb := (select c.answers from app_private.referral_contents c where c.referral_id = v_referral.id);
  v_person app_public.people;
begin
  if not app_private.require_clear(app_private.referral_obstacle(v_referral, v_caller, 'accept_referral')) then
    return v_referral;
  end if;
  v_person := app_private.admit_person(v_caller, coalesce(name, v_referral.name), 'guest', safe_email,
    coalesce(phone, v_referral.phone), language => coalesce(language, v_referral.language));
  perform app_private.write_record(v_person.id,
    app_private.referred_facts(v_referral.form_id, v_answers) - '{phone, channels, preferredChannel, shares}'::text[]);
  v_referral := app_private.decide_referral(v_referral, 'accepted', v_person.id);
  perform app_private.carry_referral_answers(v_referral, v_answers);
  -- Whoever accepts has read what was urgent, and owns it.
  update app_public.alerts a set acknowledged_at = now(), acknowledger_id = v_caller.id
  where a.person_id = v_person.id and (v_caller.role = 'admin' or not a.restricted);
  perform app_private.announce_alerts(v_caller.provider_id);
  return v_referral;
end;
$$;

comment on function app_public.accept_referral is
$$@resultFieldName referral
@param name The guest's name. The referral's by default.
@param phone Their number, or an empty string for none. The referral's by default.
@param language Their language. By default, the one that the form was filled in.
@param safe_email An address that the guest has said is theirs and safe. The referral's is never used by default.
Makes a guest of the person referred, with the caller as coordinator, and carries the answers into their first drafts.
No mail goes to them without `safeEmail`, and no channel is marked safe or unsafe. For staff.$$;
grant execute on function app_public.accept_referral to hosthome_api;
