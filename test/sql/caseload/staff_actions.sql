select test.cast(test.matching_program());
select test.ready('gus', 'guest'), test.ready('hana', 'host');
select test.add_person('gwen', 'guest'), test.ready('hugo', 'host'), test.add_person('hal', 'host');
-- The matching programme has no review, so gia gets a workflow that does.
select test.become('ada');
select app_public.publish_workflow(
  jsonb_set(definition, '{groups, 0, tasks, 0, review}', '[{"title": "Screening"}, {"title": "Second look"}]'))
from app_public.workflows where id = test.workflow('guest');
select app_public.withdraw_enrollment(test.enrollment('gia'));
select app_public.enroll_person(test.id('gia')), app_public.withdraw_enrollment(test.enrollment('gwen'));
select test.submit('gia', answers => '{"nickname": "Gia", "surname": "Made-up"}');
select test.become_owner();

create function test.email(id uuid) returns text language sql
as $$ select p.email from app_public.people p where p.id = email.id $$;

create function test.fingerprint() returns text language sql as $$
  select concat(
    (select count(*) from app_public.events), (select count(*) from app_public.people where status = 'erased'),
    (select array_agg(n order by n.id) from app_public.notes n),
    (select array_agg(a order by a.id) from app_public.alerts a), (select array_agg(h) from app_public.legal_holds h));
$$;

-- Whether a call would succeed and change something. Whatever it did is undone. Only errors of the catalogue are
-- caught, so a mistyped call fails the test.
create function test.takes_effect(call text) returns boolean language plpgsql security definer as $$
declare
  v_before text := test.fingerprint();
  v_changed boolean := false;
begin
  execute 'select app_public.' || call;
  v_changed := test.fingerprint() <> v_before;
  raise sqlstate 'UNDO0';
exception when others then
  if sqlstate <> 'UNDO0' and sqlstate not in (select state from app_hidden.error_codes) then
    raise;
  end if;
  return v_changed;
end;
$$;

-- Each action on each row: whether it is offered, and a call with good input. `excused` marks the few places where
-- a list differs from its mutation on purpose.
create function test.offers() returns table (action text, call text, offered boolean, excused boolean)
language sql as $$
  with rows (offered, id, other_id, calls, excused) as (
    select array(select app_public.tasks_staff_actions(t))::text[], t.id, (app_private.live_booking(t.id)).id, '{
      "complete_task": "complete_task(%L)", "waive_task": "waive_task(%L, ''Why'')", "reopen_task": "reopen_task(%L)",
      "clone_form": "clone_form(%L)", "grant_exception": "grant_exception(%L, ''Why'')",
      "record_check": "record_check(%L, ''failed'', evidence => ''New'')",
      "book_slot": "book_slot(%L, test.slot(''Spare''))", "cancel_booking": "cancel_booking(%2$L)",
      "record_attended": "record_attendance(%2$L, true)", "record_missed": "record_attendance(%2$L, false)"}'::jsonb,
      array[
        -- It would only reopen the task, which is offered.
        case when t.status = 'complete' then 'clone_form' end,
        -- No slot fits the host's side of a joint meeting.
        case when t.joint and t.person_id in (test.id('hana'), test.id('hugo')) then 'book_slot' end]
    from app_public.tasks t where t.person_id in (test.id('gia'), test.id('gus'), test.id('hana'))
    union all
    select array(select app_public.enrollments_staff_actions(e))::text[], e.id, null, '{
      "pause_enrollment": "pause_enrollment(%L)", "resume_enrollment": "resume_enrollment(%L)",
      "decline_enrollment": "decline_enrollment(%L)", "withdraw_enrollment": "withdraw_enrollment(%L)"}', '{}'
    from app_public.enrollments e where e.person_id in (test.id('gia'), test.id('gus'), test.id('hana'))
    union all
    select array(select app_public.people_staff_actions(p))::text[], p.id, h.id, '{
      "claim_host": "claim_host(%L)", "assign_coordinator": "assign_coordinator(array[%L::uuid], test.id(''ada''))",
      "resend_invitation": "resend_invitation(%L)", "revoke_invitation": "revoke_invitation(%L)",
      "create_sign_in_link": "create_sign_in_link(%L, ''Why'')",
      "enroll_person": "enroll_person(%L)", "propose_match": "propose_match(%L, test.id(''hugo''))",
      "restart_matching": "restart_matching(%L)", "deactivate_person": "deactivate_person(%L)",
      "reactivate_person": "reactivate_person(%L)", "pause_for_safety": "pause_for_safety(%2$L, ''Why'')",
      "lift_safety_pause": "lift_safety_pause(%2$L, ''Why'')", "set_legal_hold": "set_legal_hold(%L, true, ''Why'')",
      "withdraw_consent": "withdraw_consent(%L, ''Why'')",
      "download_person_data": "download_person_data(%L)",
      "erase_person": "erase_person(%1$L, test.email(%1$L))"}',
      array[
        case when (app_private.main_enrollment(p.id)).status = 'completed' then 'enroll_person' end,
        case when h.paused_for_safety then 'pause_for_safety' end,
        -- Whether a pair suits can rest on restricted answers, which depends on the host chosen.
        case when not app_hidden.is_entrusted_with(p.id) then 'propose_match' end,
        -- It stays on offer, so that an admin can read what is in the way.
        case when exists (select from app_private.erasure_obstacles(p.id)) then 'erase_person' end]
    from app_public.people p left join app_public.homes h on h.person_id = p.id
    where p.name in ('Gia', 'Gus', 'Hana', 'Hal', 'Gwen', 'Ivy', 'Minna')
    union all
    select array(select app_public.reviews_staff_actions(r))::text[], r.id, null, '{
      "decide_review": "decide_review(%L, ''approve'')", "take_review": "assign_review(%L)",
      "send_back": "decide_review(%L, ''send_back'', remark => ''Why'')",
      "assign_review": "assign_review(%L, test.id(''cleo''))", "unassign_review": "unassign_review(%L)"}',
      -- Taking it from someone else is offered as assigning it.
      array[case when r.reviewer_id <> app_hidden.caller_id() then 'take_review' end]
    from app_public.reviews r
    union all
    select array(select app_public.notes_staff_actions(n))::text[], n.id, null,
      '{"edit_note": "edit_note(%L, ''New'')", "retract_note": "retract_note(%L)",
        "move_note": "move_note(%L, test.id(''gus''))"}', '{}'
    from app_public.notes n
    union all
    select array(select app_public.alerts_staff_actions(a))::text[], a.id, null,
      '{"acknowledge_alert": "acknowledge_alert(%L)", "resolve_alert": "resolve_alert(%L, ''New'')"}', '{}'
    from app_public.alerts a
    union all
    select array(select app_public.safety_records_staff_actions(r))::text[], r.id, null,
      '{"edit_safety_record": "edit_safety_record(%L, ''New'')"}', '{}'
    from app_public.safety_records r
    union all
    select array(select app_public.referrals_staff_actions(r))::text[], r.id, null, '{
      "acknowledge_referral": "acknowledge_referral(%L)", "accept_referral": "accept_referral(%L)",
      "link_referral": "link_referral(%L, test.id(''gwen''))", "decline_referral": "decline_referral(%L, ''Why'')",
      "erase_referral": "erase_referral(%L)"}', '{}'
    from app_public.referrals r
  )
  select c.key, format(c.value, r.id, r.other_id), c.key = any (r.offered), (c.key = any (r.excused)) is true
  from rows r, jsonb_each_text(r.calls) c where app_hidden.staff_provider_id() is not null
  union all
  select 'match ' || c.key, format(c.value, m.id, m.guest_id, a.revision), c.key = any (o.offered::text[]), false
  from app_public.matches m left join app_public.agreements a on a.match_id = m.id
  cross join lateral (
    select app_public.matches_actions(m) where app_private.party_of(app_hidden.caller(), m) is not null offset 0
  ) o (offered)
  cross join jsonb_each_text('{
    "accept": "accept_match(%L)", "confirm": "confirm_match(%L)", "cancel_match": "cancel_match(%L)",
    "edit_agreement": "edit_agreement(%L, ''2999-01-01'', ''2999-01-02'')",
    "sign_agreement": "sign_agreement(%L, test.own_name(), %3$L)", "start_stay": "start_stay(%L)",
    "extend_stay": "extend_stay(%L, ''2999-01-01'')", "end_stay": "end_stay(%L, ''other'', ''other'')",
    "raise_concern": "raise_concern(%L, ''New'')", "restart_matching": "restart_matching(%2$L)"}') c
  union all
  select 'withdraw', format('withdraw_enrollment(%L)', e.id), app_public.enrollments_can_withdraw(e), false
  from app_public.enrollments e where e.person_id in (test.id('gia'), test.id('gus'));
$$;

create table test.compared (action text, offered boolean, primary key (action, offered));

-- The actions that are offered and do nothing, or that work and are not offered.
create function test.wrong_offers(handles text[] default '{ada, gus, hana}') returns setof text
language plpgsql security definer as $$
declare
  v_handle text;
  v record;
begin
  foreach v_handle in array handles loop
    perform set_config('hosthome.token', test.token(v_handle), true);
    for v in select * from test.offers() o where not o.excused loop
      insert into test.compared values (v.action, v.offered) on conflict do nothing;
      if v.offered <> test.takes_effect(v.call) then
        return next format('%s, offered %s: %s', v_handle, v.offered, v.call);
      end if;
    end loop;
  end loop;
end;
$$;
grant execute on function test.takes_effect, test.wrong_offers to hosthome_api;

select test.add_person('cleo', 'coordinator');
select test.offer('Office', 7, ref => 'meet'), test.offer('Spare', 8, ref => 'meet');
select ok(test.takes_effect(format('pause_enrollment(%L)', test.enrollment('gia'))),
  'the probe sees a call that works');
select app_public.invite('ivy@example.org', 'Ivy', 'guest'), app_public.add_note(test.id('gia'), 'Rang');
select test.become_owner();
-- A resend within a minute counts as a double click.
update app_public.invitations set created_at = created_at - interval '1 hour';
select is_empty($$select test.wrong_offers('{ada, carl, gus, hana}')$$,
  'just what works is offered, during a review and before a match');

select test.decide('cora', 'gia', 'approve'), test.reach('gus', 'hana', 'chosen');
select test.become('ada'), app_public.assign_review(test.review('gia'));
select app_public.revoke_invitation(id) from app_public.people where name = 'Ivy';
select app_public.deactivate_person(test.id('hal'));
select is_empty($$select test.wrong_offers('{ada, carl, gus, hana}')$$,
  'and at a second level, while a host is asked');

select test.become('ada'), app_public.pause_enrollment(test.enrollment('gia'));
select test.reach('gus', 'hana', 'accepted'), test.book('gus', 'Office', 'meet'), test.pass_slot('Office');
select is_empty('select test.wrong_offers()', 'and during a pause, once a meeting has begun');

select test.become('ada'), app_public.record_check(test.main_task('hana', 'vetting'), 'failed'), test.commit_alerts();
select app_public.pause_for_safety(test.home('hana'), 'A report');
select is_empty($$select test.wrong_offers('{ada, carl, gus, hana}')$$,
  'and while the match is on hold');

select test.become('ada'), app_public.grant_exception(test.main_task('hana', 'vetting'), 'Someone else''s record');
select app_public.record_check(test.main_task('hana', 'vetting'), 'passed');
select app_public.lift_safety_pause(test.home('hana'), 'Unfounded');
select app_public.complete_task(test.task('gus', 'meet')), app_public.resume_enrollment(test.enrollment('gia'));
select is_empty('select test.wrong_offers()', 'and after the meeting');

select test.become(p), app_public.confirm_match(test.match('gus')) from unnest('{gus, hana}'::text[]) p;
select app_public.edit_agreement(test.match('gus'), test.today(), test.today() + 90);
select app_public.sign_agreement(test.match('gus'), 'Hana', 2);
select is_empty($$select test.wrong_offers('{ada, carl, gus, hana}')$$,
  'and between signatures');

select test.reach('gus', 'hana', 'agreed');
select is_empty('select test.wrong_offers()', 'and before the stay');
select test.reach('gus', 'hana', 'staying');
select is_empty('select test.wrong_offers()', 'and during it');
select test.reach('gus', 'hana', 'ended');
select is_empty('select test.wrong_offers()', 'and after it');

select test.open_front_door(), test.refer(n) from unnest('{Remy, Dell, Ash}'::text[]) n;
select test.become('ada'), app_public.decline_referral(test.referral('Dell'), 'Moved away');
select app_public.accept_referral(test.referral('Ash'));
select is_empty($$select test.wrong_offers('{ada, carl}')$$, 'and on referrals');

select test.add_minor_with_consent('minna');
select is_empty($$select test.wrong_offers('{carl}')$$, 'and for a minor whose guardian has consented');

select test.become_owner();
select is_empty($$
  select a, offered from unnest('{t, f}'::boolean[]) offered, (
    select unnest(enum_range(null::app_public.staff_action))::text
    union all select 'match ' || unnest(enum_range(null::app_public.match_action))
    union all select 'withdraw') actions (a)
  except table test.compared$$, 'every action was compared both where it is offered and where it is not');

-- Which fields offer anything, given rows that the caller need not be able to read.
create table test.rows as select
  (select t from app_public.tasks t where t.id = test.task('gia')) as task,
  (select e from app_public.enrollments e where e.id = test.enrollment('gia')) as enrollment,
  (select p from app_public.people p where p.id = test.id('gia')) as person,
  (select n from app_public.notes n) as note,
  (select r from app_public.reviews r where r.id = test.review('gia')) as review;
grant select on test.rows to hosthome_api;
create function test.offering() returns integer language sql as $$
  select count(*)::integer from test.rows r, unnest(array[
    exists (select from app_public.tasks_staff_actions(r.task)),
    exists (select from app_public.enrollments_staff_actions(r.enrollment)),
    exists (select from app_public.people_staff_actions(r.person)),
    exists (select from app_public.notes_staff_actions(r.note)),
    exists (select from app_public.reviews_staff_actions(r.review))
  ]) offers where offers;
$$;
grant execute on function test.offering to hosthome_api;

select test.become('cora');
select is(test.offering(), 5, 'their coordinator is offered something on every row');
select test.become('gia');
select is(test.offering(), 0, 'a guest is offered nothing');
select test.become('sam');
select is(test.offering(), 0, 'nor is another provider''s admin');
select set_config('hosthome.token', '', true);
select is(test.offering(), 0, 'nor anyone signed out');
