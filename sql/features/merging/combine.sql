-- A person has only one of each of these. Before the rows move, the kept record's takes on what the other's must not
-- lose: a blank is filled, and of two answers about safety the more careful holds.

-- The address is not taken over, because it would let whoever reads that mailbox reset the password.
create function app_private.combine_details(kept app_public.people, other app_public.people) returns void
language sql volatile as $$
  insert into app_public.merges (
    provider_id, person_id, former_id, name, email, phone, language, preferred_name, pronouns, birth_date, urgency)
  select kept.provider_id, kept.id, other.id, other.name, other.email, other.phone, other.language,
    d.preferred_name, d.pronouns, d.birth_date, d.urgency
  from (select) one left join app_public.personal_details d on d.person_id = other.id;

  update app_public.people set phone = other.phone where id = kept.id and phone is null and other.phone is not null;

  update app_public.personal_details d set
    preferred_name = coalesce(d.preferred_name, o.preferred_name), pronouns = coalesce(d.pronouns, o.pronouns),
    birth_date = coalesce(d.birth_date, o.birth_date), urgency = least(d.urgency, o.urgency)
  from app_public.personal_details o where d.person_id = kept.id and o.person_id = other.id;
$$;

-- That one address was called safe says nothing of another, so only a refusal is carried over.
create function app_private.combine_reach(kept app_public.people, other app_public.people) returns void
language sql volatile as $$
  select app_private.lock_reach(kept) from app_public.reach_choices o where o.person_id = other.id;

  update app_public.reach_choices c set
    email_is_safe = case when not o.email_is_safe then false else c.email_is_safe end,
    calls_are_safe = case when not o.calls_are_safe then false else c.calls_are_safe end,
    refused_email = c.refused_email or o.refused_email,
    shares = case when c.shares is null or o.shares is null then coalesce(c.shares, o.shares)
      else array(select unnest(c.shares) intersect select unnest(o.shares) order by 1) end
  from app_public.reach_choices o where c.person_id = kept.id and o.person_id = other.id;

  select app_private.end_sms_consent(kept.id, 'A merged record had not agreed to texts at this number.')
  where kept.phone = other.phone and (app_private.reach(other.id)).was_asked
    and app_private.sms_number(other.id) is null;
$$;

-- The places taken are counted again as the matches move.
create function app_private.combine_homes(kept app_public.people, other app_public.people) returns void
language sql volatile as $$
  update app_public.homes h set
    capacity = greatest(h.capacity, o.taken), paused = h.paused or o.paused,
    paused_for_safety = h.paused_for_safety or o.paused_for_safety
  from app_public.homes o where h.person_id = kept.id and o.person_id = other.id;

  update app_public.homes set person_id = kept.id, taken = 0
  where person_id = other.id and not app_private.has_home(kept.id);
$$;

-- One hold is in force at a time, so it takes both reasons.
create function app_private.combine_legal_holds(kept app_public.people, other app_public.people) returns void
language sql volatile as $$
  with released as (
    update app_public.legal_holds o
    set released_at = now(), releaser_id = app_hidden.caller_id(), release_reason = 'Joined with the hold in force.'
    where o.person_id = other.id and o.released_at is null
      and exists (select from app_public.legal_holds h where h.person_id = kept.id and h.released_at is null)
    returning o.reason)
  update app_public.legal_holds h set reason = h.reason || E'\n' || r.reason
  from released r where h.person_id = kept.id and h.released_at is null and h.reason <> r.reason;
$$;

create function app_private.combine_imported_answers(kept app_public.people, other app_public.people) returns void
language sql volatile as $$
  update app_private.imported_answers i set answers = o.answers || i.answers
  from app_private.imported_answers o where i.person_id = kept.id and o.person_id = other.id
    and i.form_code = o.form_code;
$$;

-- An enrollment that would outrank the leading one stops being a main one, and then ends. So nobody is told that the
-- person withdrew, no rule runs on it, and reports count the person once.
create function app_private.combine_enrollments(kept app_public.people, other app_public.people) returns void
language plpgsql volatile as $$
declare
  v_leading app_public.enrollments := app_private.leading_enrollment(kept, other);
  v_enrollment app_public.enrollments;
begin
  for v_enrollment in
    update app_public.enrollments e set purpose = 'merged'
    where e.person_id in (kept.id, other.id) and e.person_id <> v_leading.person_id and e.purpose = 'main'
      and (e.ended_at is null or e.created_at >= v_leading.created_at)
    returning *
  loop
    if v_enrollment.ended_at is null then
      perform app_private.transition_enrollment(
        v_enrollment.id, 'enrollment_withdrawn', 'The record was merged with another.');
    end if;
  end loop;
end;
$$;

-- Both coordinators know the person, so neither may review them blind. The history is where a later review looks.
create function app_private.combine_coordinators(kept app_public.people, other app_public.people) returns void
language plpgsql volatile as $$
declare
  v_known_to uuid[] := array(
    select p.id from app_public.people p where p.id in (kept.coordinator_id, other.coordinator_id)
    union
    select (e.details ->> 'fromId')::uuid from app_public.events e
    where e.person_id = kept.id and e.kind = 'coordinator_changed' and e.details ->> 'fromId' is not null);
begin
  if kept.coordinator_id is null then
    perform app_private.set_coordinator(kept.id, p.id, tell_coordinator => false)
    from app_public.people p where p.id = other.coordinator_id and p.status = 'active';
  elsif kept.coordinator_id <> other.coordinator_id then
    perform app_private.record_event('coordinator_changed', kept.provider_id, kept.id,
      details => jsonb_build_object('fromId', other.coordinator_id, 'toId', kept.coordinator_id));
  end if;
  update app_private.veils v set known_to = array(select distinct unnest(v.known_to || v_known_to))
  where v.person_id = kept.id;
  perform app_private.release_review(r.id)
  from app_public.reviews r join app_public.people p on p.id = r.reviewer_id
  join app_hidden.review_subjects s on s.review_id = r.id
  where s.person_id = kept.id and r.status = 'pending' and not app_private.may_review(p, r);
end;
$$;
