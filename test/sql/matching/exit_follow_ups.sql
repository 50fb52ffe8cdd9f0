select test.cast(jsonb_set(test.matching_program(), '{workflows, 0, actions}',
  '[{"ref": "nag", "on": "task_opened", "do": [{"action": "notify", "to": "coordinator", "text": "staff_inactivity"}]}]'));
select app_private.publish_form_version(test.provider(), '{"code": "after", "title": "After", "sections": [{"ref": "main", "fields": [
  {"ref": "housing", "type": "choice", "title": "Where", "choices": [{"value": "own_housing", "label": "Own"}, {"value": "shelter", "label": "Shelter"}]},
  {"ref": "colour", "type": "choice", "title": "Colour", "choices": [{"value": "red", "label": "Red"}, {"value": "other", "label": "Other"}]},
  {"ref": "help", "type": "yes_no", "title": "Help"}, {"ref": "again", "type": "yes_no", "title": "Again"},
  {"ref": "veteran", "type": "yes_no", "title": "Veteran", "reportOnly": true},
  {"ref": "more", "type": "long_text", "title": "More", "restricted": true}]}],
  "alerts": [{"ref": "help", "if": {"field": "help", "op": "eq", "value": true}, "severity": "important", "title": "Help"}]}');

create function test.follow_up_rules(change jsonb default '{}') returns jsonb language sql as $$
  select (test.matching_program() -> 'matching') || jsonb_build_object(
    'followUps', '{"afterDays": [90, 30, 100], "form": "after", "housingField": "housing", "askAgainField": "again"}' || change);
$$;
create function test.follow_up_faults(change jsonb) returns text[] language sql as $$
  select array(select path from app_private.rule_set_faults(test.provider(), test.follow_up_rules(change)) order by 1);
$$;
create function test.after(handle text, days integer default 30) returns app_public.exit_follow_ups language sql stable security definer as $$
  select * from app_public.exit_follow_ups where id = test.exit_follow_up(handle, days);
$$;
create function test.follow_up_states(handle text) returns text[] language sql stable security definer as $$
  select array(select f.status::text from app_public.exit_follow_ups f join app_public.stays s on s.id = f.stay_id
    join app_public.matches m on m.id = s.match_id where m.guest_id = test.id(handle) order by f.after_days);
$$;
create function test.on_day(days integer) returns void language plpgsql as $$
begin
  perform test.become_owner(), test.clear_mail();
  perform app_private.tend_exit_follow_ups(now() + days * interval '24 hours');
  perform test.settle();
  set constraints all immediate;
  set constraints all deferred;
end;
$$;
create function test.follow_up_actions(handle text) returns text[] language sql
as $$ select array(select a::text from app_public.exit_follow_ups_actions(test.after(handle)) a) $$;
grant execute on function test.after, test.follow_up_states, test.on_day, test.follow_up_actions to public;

select is(test.follow_up_faults('{}'), '{}', 'follow-ups are part of the match rules');
select is(test.follow_up_faults('{"afterDays": [0, 1.5, "x", 30, 30]}'),
  '{followUps.afterDays[0], followUps.afterDays[1], followUps.afterDays[2], followUps.afterDays[4]}', 'each day is a whole number, once');
select is(test.follow_up_faults('{"afterDays": []}') || test.follow_up_faults('{"afterDays": 3}') || test.follow_up_faults('{"form": "none"}'),
  '{followUps.afterDays, followUps.afterDays, followUps.form}', 'they need days and a form');
select is(test.follow_up_faults('{"housingField": "colour", "askAgainField": "more"}'), '{followUps.askAgainField, followUps.housingField}',
  'and fields whose answers can be read');
select is(test.follow_up_faults('{"askAgainField": "veteran"}'), '{followUps.askAgainField}',
  'not one for reports only, which a cancelled follow-up would give away');
select app_private.publish_rule_set(test.provider(), test.follow_up_rules());
select ok(app_private.match_rules_use_form(test.provider(), 'after'), 'the form is then relied on');

select test.set_hour(12), test.ready('hana', 'host'), test.ready('hal', 'host');
select test.ready(g, 'guest') from unnest('{gia, gus, gil, gwen, gabe, gem, gore, guy}'::text[]) g;
select test.reach(g, 'hana', 'ended') from unnest('{gia, gus, gil, gwen, gabe, gem}'::text[]) g;
select test.reach('guy', 'hana', 'staying');
select app_public.end_stay(test.match('guy'), 'host_choice', 'another_host');
select test.reach('gore', 'hal', 'staying');
select app_public.end_stay(test.match('gore'), 'safety', 'shelter');
select is(test.follow_up_states('guy'), '{}', 'a move to another host is no exit');
select is(array[(test.after('gia')).closes_on - test.today(), (test.after('gia', 90)).closes_on - test.today()], '{59, 99}',
  'each is open for 30 days, or until the next');
select test.fails($$select app_public.record_exit_follow_up((test.after('gia')).id)$$, 'INVALID_TRANSITION', 'none is answered early');

select app_public.restart_matching(test.id('gil')), test.reach('gil', 'hana', 'staying');
select app_public.deactivate_person(test.id('gwen')), app_public.stop_exit_follow_ups((test.after('gabe', 90)).id);
select is(test.follow_up_states('gabe'), '{cancelled, cancelled, cancelled}', 'staff can stop them all');
select test.become_owner();
insert into app_public.reach_choices (person_id, provider_id, email_is_safe, calls_are_safe) values (test.id('gem'), test.provider(), false, true);
select test.on_day(29);
select is(test.mail('gia@example.org'), '{}', 'none comes early');
create temporary table active as select id, last_activity_at from app_public.cases;
select test.on_day(30), app_private.tend_exit_follow_ups(now() + interval '720 hours');
select is(test.mail('gia@example.org'), '{your_turn}', 'the guest is asked, once');
select is(array(select g from unnest('{gil, gwen, gabe, gem, gore, hana}'::text[]) g where test.mail(g || '@example.org') <> '{}'), '{}',
  'nothing goes to someone back in a stay, deactivated, stopped, unsafe to write to or who left for safety, nor to the host');
select is(test.mail('cora@example.org'), '{follow_up_not_sent, follow_up_not_sent}',
  'the coordinator hears of the two that are hers to decide');
select is(array(select distinct e.purpose::text from app_public.action_runs r join app_public.enrollments e on e.id = r.enrollment_id), '{main}',
  'the workflow''s actions do not run on a follow-up');
select is((test.follow_up_states('gil'))[1] || (test.follow_up_states('gwen'))[1], 'cancelledcancelled', 'the others are cancelled');
select is((select count(*) from app_public.enrollments e where e.purpose = 'follow_up' and not app_private.is_movable(e)), 2::bigint,
  'a follow-up never moves to a newer workflow');

select test.submit('gia', '$follow-up', '{"housing": "shelter", "help": true, "again": false}'), test.become('cora');
select is(test.follow_up_states('gia'), '{answered, cancelled, cancelled}', 'a guest who answers can ask for no more');
select is((test.after('gia')).lives_in, 'shelter', 'where they live is kept');
select results_eq($$select person_id, counterpart_id from app_public.alerts where kind = 'answer'$$, $$values (test.id('gia'), null::uuid)$$,
  'asking for help raises an alert, which is not about the host');
select test.become('hana');
select is_empty('select from app_public.exit_follow_ups', 'the former host reads none of it');
select test.become('ada');
select is(array(select jsonb_array_length(app_hidden.readable_data(test.id(p)) -> 'exit_follow_ups') from unnest('{gia, hana}'::text[]) p), '{3, 0}',
  'they are in the guest''s download, and not the host''s');

select test.become('carl');
select is(test.follow_up_actions('gore'), '{send, stop}', 'only staff entrusted with the guest record a form with a restricted question');
select test.become('cora');
select is(test.follow_up_actions('gem'), '{record, stop}', 'someone who takes only calls can be called');
select test.fails($$select app_public.send_exit_follow_up((test.after('gem')).id)$$, 'INVALID_TRANSITION', 'and not written to');
select app_public.send_exit_follow_up((test.after('gore')).id) from generate_series(1, 2);
select is(test.mail('gore@example.org'), '{your_turn}', 'after an exit for safety a person can send it, once');
select app_public.record_exit_follow_up((test.after('gore')).id) from generate_series(1, 2);
select app_public.save_form_response((test.after('gore')).staff_task_id, '{"housing": "own_housing"}');
select test.clear_mail(), app_public.submit_form_response((test.after('gore')).staff_task_id);
select is(test.follow_up_states('gore'), '{answered, scheduled, scheduled}', 'staff record the answers of a call');
select is(test.mail('gore@example.org'), '{}', 'of which the guest is sent nothing');
select is_empty($$select from app_public.tasks where person_id = test.id('gore') and waiting_on is not null$$, 'and their own form closes');

select test.on_day(59);
select is((test.after('gus')).status, 'open', 'one stays open through its last day');
select test.on_day(60);
select is((test.after('gus')).status, 'lapsed', 'and then lapses');
select is_empty('select from app_public.notifications', 'of which nobody is told');
select results_eq($$select tab::text, last_activity_at from app_public.cases where id = test.id('gus')$$,
  $$select 'closed', last_activity_at from active where id = test.id('gus')$$, 'the case is closed again, and retention was not put off');
select test.on_day(90), test.become('ada');
select lives_ok($$select app_public.erase_person(test.id(g), g || '@example.org') from unnest('{gus, gia}'::text[]) g$$, 'an open one does not stop erasure');
select test.on_day(100);
select is_empty($$select from app_public.tasks t join app_public.people p on p.id = t.person_id where p.status = 'erased' and t.waiting_on is not null$$,
  'and an erased guest is not asked again');
select is((select count(*) from app_public.exit_follow_ups where lives_in = 'shelter'), 1::bigint, 'their answer still counts');

-- The report, in Los Angeles, where the clocks went back on 6 November 2022. Each row is on a stay of its own.
delete from app_public.exit_follow_ups;
insert into app_public.exit_follow_ups (provider_id, stay_id, after_days, due_on, closes_on, status, lives_in)
select s.provider_id, s.id, v.days, v.due::date, v.due::date + 29, v.status::app_public.exit_follow_up_status, v.home::app_public.exit_destination
from (select *, row_number() over () as n from app_public.stays) s join (values
  (1, 30, '2022-11-06', 'answered', 'own_housing'), (2, 30, '2022-12-31', 'answered', 'shelter'), (3, 30, '2022-12-01', 'answered', 'family_or_friends'),
  (4, 30, '2022-12-02', 'lapsed', null), (5, 30, '2022-12-03', 'cancelled', null), (6, 30, '2023-01-01', 'answered', 'unknown'),
  (7, 90, '2023-01-05', 'open', null), (8, 90, '2999-01-01', 'scheduled', null)) v (n, days, due, status, home) using (n);
select test.become('cora');
-- 2022: 4 due, 3 answered (3/4), 2 stable (2/3). 2023: one answer that is not stable, and one still open.
select is(array(
  select concat_ws('|', r ->> 'period', r ->> 'after_days', r ->> 'due', r ->> 'answered', r ->> 'stable', (r ->> 'answered_share')::float,
    (r ->> 'stable_share')::float, r ->> 'open', r ->> 'cancelled')
  from jsonb_array_elements((app_public.report_table('follow_ups', ('2022-11-06', '2023-12-31', 'year', 'America/Los_Angeles'))).rows) r),
  '{2022|30|4|3|2|0.75|0.6667|0|1, 2023|30|1|1|0|1|0|0|0, 2023|90|1|0|0|0|1|0}', 'the report counts each by the day that it fell due');
select is((app_public.report_table('follow_ups')).rows #> '{1, due}', '1', 'and none that is still to come');
