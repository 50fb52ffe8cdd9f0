-- The agreement names both sides, so everyone's copy goes. The match and the stay remain, as counts.
create function app_private.erase_from_matches(person_id uuid, stand_in_id uuid) returns void
language plpgsql volatile as $$
declare
  v_matches uuid[] := array(
    select m.id from app_public.matches m where m.guest_id = person_id or m.host_id = person_id);
begin
  delete from app_public.files f using app_public.agreement_signatures s, app_public.agreements a
  where f.id = s.file_id and s.agreement_id = a.id and a.match_id = any (v_matches);
  delete from app_public.agreements a where a.match_id = any (v_matches);
  delete from app_public.rule_overrides o where o.match_id = any (v_matches);
  update app_public.matches set guest_id = stand_in_id where guest_id = person_id;
  update app_public.matches set host_id = stand_in_id where host_id = person_id;
end;
$$;

-- A note's files are staff's uploads, so no cascade reaches them. Of a contact, only what its report counts remains.
create function app_private.erase_from_notes(person_id uuid, stand_in_id uuid) returns void
language sql volatile as $$
  delete from app_public.files f using app_hidden.note_files a, app_public.notes n
  where f.id = a.file_id and a.note_id = n.id and n.person_id = erase_from_notes.person_id;

  insert into app_public.notes (provider_id, person_id, author_id, text, kind, channel, reached, occurred_at, minutes)
  select n.provider_id, stand_in_id, n.author_id, '', n.kind, n.channel, n.reached, n.occurred_at, n.minutes
  from app_public.notes n where n.person_id = erase_from_notes.person_id and n.channel is not null;
$$;

-- The history of others can hold this person's words, or staff's words about their match.
create function app_private.forget_events() returns trigger
language plpgsql volatile as $$
begin
  delete from app_public.events e
  where e.actor_id = old.id
    or (e.provider_id = old.provider_id and e.reason is not null and e.details ->> 'matchId' in (
    select own.details ->> 'matchId' from app_public.events own where own.person_id = old.id));
  return old;
end;
$$;

-- Removes the queued jobs that concern a person. The queue's public view has no payloads, so this reads its table.
-- test/structure/internals.test.ts checks that the table still holds them.
create function app_private.drop_jobs_of(person_id uuid) returns void
language sql volatile as $$
  select from graphile_worker.complete_jobs(array(
    select j.id from graphile_worker._private_jobs j, json_each_text(j.payload) p
    where json_typeof(j.payload) = 'object' and p.value in (
      select d.id::text from app_public.deliveries d
      where d.person_id = drop_jobs_of.person_id or d.about_id = drop_jobs_of.person_id
      union all
      select r.id::text from app_public.form_responses r where r.person_id = drop_jobs_of.person_id
      union all
      select w.id::text from app_public.webhook_calls w where w.person_id = drop_jobs_of.person_id
      union all
      select s.id::text from app_public.agreement_signatures s where s.signer_id = drop_jobs_of.person_id)));
$$;

-- Only what reports count moves to a nameless stand-in. The person's own row is then deleted, and
-- everything else goes with it, including any table added later.
create function app_private.erase_participant(person app_public.people) returns void
language plpgsql volatile as $$
declare
  v_stand_in_id uuid := gen_random_uuid();
begin
  perform app_private.leave_safety_records(person);
  perform app_private.leave_matches(person.id);
  perform app_private.transition_enrollment(e.id, 'enrollment_withdrawn') from app_public.enrollments e
  where e.person_id = person.id and e.ended_at is null;

  insert into app_public.people (id, provider_id, role, status, name, email, language)
  values (v_stand_in_id, person.provider_id, person.role, 'erased', 'Erased', v_stand_in_id || '@erased.invalid', 'en');
  perform app_private.keep_milestones(person, v_stand_in_id);
  update app_public.enrollments set person_id = v_stand_in_id where person_id = person.id;
  update app_public.task_groups set person_id = v_stand_in_id where person_id = person.id;
  update app_public.tasks set person_id = v_stand_in_id where person_id = person.id;
  perform app_private.erase_from_matches(person.id, v_stand_in_id);
  perform app_private.erase_from_notes(person.id, v_stand_in_id);
  perform app_private.forget_actions(v_stand_in_id);
  perform app_private.erase_declined_referrals(person);
  perform app_private.drop_jobs_of(person.id);

  -- Staff's evidence for the person's checks is staff's upload, so no cascade reaches it.
  delete from app_public.files f using app_hidden.check_files a, app_public.check_records c
  where f.id = a.file_id and a.check_record_id = c.id and c.person_id = person.id;
  delete from app_public.people where id = person.id;
end;
$$;

-- What a staff member did is part of other people's histories, so their row stays, without a name.
create function app_private.erase_staff(person app_public.people) returns void
language plpgsql volatile as $$
begin
  if person.status <> 'deactivated' then
    perform app_hidden.fail('CONFLICT', 'Deactivate a member of staff before erasing them.');
  end if;
  perform app_private.drop_jobs_of(person.id);
  delete from app_private.passwords where person_id = person.id;
  delete from app_private.second_factors where person_id = person.id;
  delete from app_public.notifications where person.id in (person_id, about_id);
  delete from app_public.deliveries where person.id in (person_id, about_id);
  update app_public.people set status = 'erased', name = 'Erased', email = id || '@erased.invalid', phone = null
  where id = person.id;
end;
$$;

create function app_private.erase(person app_public.people, cause text) returns void
language plpgsql volatile as $$
begin
  perform app_private.lock_matching(person.provider_id);
  perform app_private.require_erasable(person);
  if app_hidden.is_staff(person.role) then
    perform app_private.erase_staff(person);
  else
    perform app_private.erase_participant(person);
  end if;
  perform app_private.record_event(
    'person_erased', person.provider_id, null, details => jsonb_build_object('role', person.role, 'cause', cause));
end;
$$;

create function app_public.erase_person(person_id uuid, confirm_email text) returns void
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.lock_managed_person(app_private.require_admin(), person_id);
begin
  if v_person.email is null then
    if app_private.fold_email(confirm_email) is distinct from app_private.fold_email(v_person.name) then
      perform app_hidden.fail('INVALID_INPUT', 'To confirm, give this person''s name.');
    end if;
  elsif app_private.fold_email(confirm_email) is distinct from v_person.email then
    perform app_hidden.fail('INVALID_INPUT', 'To confirm, give this person''s email address.');
  end if;
  perform app_private.erase(v_person, 'request');
end;
$$;

comment on function app_public.erase_person is
$$@param confirm_email The person's address, or their name if they have none, to show that this is the one meant.
Erases a person for good: their record, answers, files, notes, messages and history. Reports keep counting them, without
a name. See their `erasureObstacles` and `recordsAfterErasure` first. For admins.$$;
grant execute on function app_public.erase_person to hosthome_api;
