-- The match task of a person's latest main enrollment.
create function app_private.main_match_task(person_id uuid) returns app_public.tasks
language plpgsql stable as $$
begin
  return (
    select t from app_public.tasks t
    where t.kind = 'match' and t.enrollment_id = (select app_private.main_enrollment_id(main_match_task.person_id)));
end;
$$;

-- Approved: active, not paused, declined or withdrawn, and with every task before the match task complete.
create function app_private.is_approved(person_id uuid) returns boolean
language plpgsql stable as $$
declare
  v_match_task app_public.tasks := app_private.main_match_task(person_id);
begin
  return v_match_task.opened_at is not null and exists (
    select from app_public.enrollments e join app_public.people p on p.id = e.person_id
    where e.id = v_match_task.enrollment_id and e.status in ('active', 'completed') and p.status = 'active'
      and not exists (
        select from app_public.tasks t
        where t.enrollment_id = e.id and t.position < v_match_task.position and t.status <> 'complete'));
end;
$$;

-- A bit for each of a rule's conditions on one side that holds.
create function app_private.held_bits(rule app_private.match_rules, role app_public.role, answers jsonb, today date)
returns setof bit
language sql stable as $$
  select set_bit(0::bit(256), c.bit, 1)
  from unnest(rule.bit_numbers, case role when 'guest' then rule.guest_conditions else rule.host_conditions end)
    c (bit, path, formula, dated)
  where app_private.holds((c.path, c.formula, c.dated), answers, today);
$$;

create function app_private.rule_bits(provider_id uuid, role app_public.role, answers jsonb, today date) returns bit
language sql stable as $$
  select coalesce(bit_or(b), 0::bit(256))
  from app_private.match_rules r, app_private.held_bits(r, role, answers, today) b
  where r.provider_id = rule_bits.provider_id;
$$;

-- The response that a person is matched on, if any. `last_id` is the one that they were matched on until now.
create function app_private.matched_response(person_id uuid, form_code text, last_id uuid)
returns setof app_public.form_responses
language sql stable as $$
  select r.* from app_public.form_responses r join app_public.tasks t on t.id = r.task_id
  where r.person_id = $1 and r.status = 'submitted' and t.form_code = $2
    and r.respondent = 'participant' and (t.status = 'complete' or r.id = last_id)
  order by r.submitted_at desc, r.position desc limit 1;
$$;

create function app_private.shareable_answers(response app_public.form_responses) returns jsonb
language sql stable as $$
  select app_private.without_fields(response.form_id, coalesce(response.answers, '{}'),
    array(select q.ref from app_private.form_questions q where q.form_id = response.form_id and not q.shareable));
$$;

-- Works out what matching needs to know of a person. Only answers whose task is complete count, so
-- a form that is being redone changes nothing until it has been approved.
create function app_private.refresh_match_profile(person_id uuid) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_approved boolean := app_private.is_approved(person_id);
  v_person app_public.people := (select p from app_public.people p where p.id = person_id);
  v_before app_private.match_profiles := (
    select m from app_private.match_profiles m where m.provider_id = v_person.provider_id and m.person_id = person_id);
  v_today date := app_private.provider_today(v_person.provider_id);
  v_settings jsonb;
  v_response app_public.form_responses;
  v_answers jsonb;
begin
  if not v_approved and v_before.person_id is null then
    return;
  end if;
  -- Waits for rules that are being published, whose bits would otherwise be mixed with the old ones.
  perform from app_public.providers p where p.id = v_person.provider_id for share;
  v_settings := app_private.match_settings(v_person.provider_id);
  select * into v_response
  from app_private.matched_response(person_id, v_settings ->> (v_person.role || 'Form'), v_before.response_id);
  v_answers := coalesce(app_private.whole_answers(v_response), '{}');

  insert into app_private.match_profiles (
    person_id, provider_id, approved, checks_valid_until, bits, response_id, form_id, shared_answers, evaluated_on)
  values (
    person_id, v_person.provider_id, v_approved, coalesce(app_private.earliest_check_expiry(person_id), 'infinity'),
    app_private.rule_bits(v_person.provider_id, v_person.role, v_answers, v_today), v_response.id, v_response.form_id,
    app_private.shareable_answers(v_response),
    (select v_today from app_private.match_rules r, unnest(r.guest_conditions || r.host_conditions) c
     where r.provider_id = v_person.provider_id and c.dated limit 1))
  on conflict on constraint match_profiles_pkey do update
  set (approved, checks_valid_until, bits, response_id, form_id, shared_answers, evaluated_on) =
    (excluded.approved, excluded.checks_valid_until, excluded.bits, excluded.response_id, excluded.form_id,
      excluded.shared_answers, excluded.evaluated_on);

  if v_person.role = 'host' then
    perform app_private.open_home(
      v_person, v_answers -> (v_settings ->> 'capacityField'), v_answers ->> (v_settings ->> 'availableFromField'));
    perform app_private.on_host_refreshed(v_person.provider_id, person_id);
  end if;
end;
$$;

create function app_private.follow_with_profile() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.refresh_match_profile(new.person_id);
  return null;
end;
$$;
