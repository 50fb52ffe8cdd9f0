-- Answers that the reader may read anyway. The provider is in Los Angeles. answers_closed.sql has those that they may not.
alter table app_public.form_responses disable trigger never_changes;
create function pg_temp.fields(version integer) returns jsonb language sql as $$ select '[
  {"ref": "works", "type": "yes_no", "title": {"en": "Working?", "es": "¿Trabajas?"}},
  {"ref": "pay", "type": "money", "title": "Pay", "visibleIf": {"field": "works", "op": "eq", "value": true}},
  {"ref": "third", "type": "calculated", "as": "money", "title": "A third", "calculate": {"divide": [{"field": "pay"}, 3]}},
  {"ref": "nights", "type": "yes_no", "title": "Nights?", "visibleIf": {"field": "works", "op": "eq", "value": true}},
  {"ref": "secret", "type": "yes_no", "title": "Secret", "restricted": true},
  {"ref": "debt", "type": "money", "title": "Debt", "restricted": true},
  {"ref": "local", "type": "yes_no", "title": "Local", "identifying": true},
  {"ref": "ssn", "type": "ssn", "title": "SSN"},
  {"ref": "pets", "type": "repeat", "title": "Pets", "fields": [{"ref": "bites", "type": "yes_no", "title": "Bites"}]}]'::jsonb
  || case version when 1 then '[
    {"ref": "needs", "type": "choice", "title": "Needs", "multiple": true, "allowOther": true, "choices": [
      {"value": "bus", "label": "Bus"}, {"value": "food", "label": "Food"}, {"value": "desk", "label": "Desk"}]},
    {"ref": "kids", "type": "yes_no", "title": "Kids?"}]' else '[
    {"ref": "needs", "type": "choice", "title": "Needs", "multiple": true, "choices": [
      {"value": "bus", "label": "Transit"}, {"value": "food", "label": "Food"}]},
    {"ref": "kids", "type": "number", "title": "How many kids?"},
    {"ref": "car", "type": "yes_no", "title": "Car?"}]' end::jsonb $$;
select test.cast(jsonb_set(test.program_asking(pg_temp.fields(1)), '{workflows, 0, groups}', '[{"ref": "only", "title": "Only", "tasks": [
  {"ref": "apply", "kind": "form", "form": "intake", "title": "Apply"}, {"ref": "survey", "kind": "form", "form": "survey", "title": "Survey"},
  {"ref": "vetting", "kind": "check", "title": "Vetting"}]}]'));

create function pg_temp.apply(handle text, at timestamptz, answers jsonb) returns void language plpgsql as $$
begin
  perform test.become_owner();
  perform test.add_person(handle, 'guest', 'cora') where test.id(handle) is null;
  perform test.submit(handle, answers => answers), test.become_owner();
  update app_public.enrollments set created_at = at where person_id = test.id(handle);
  update app_public.form_responses set submitted_at = at where id = test.response(handle);
end;
$$;
create function pg_temp.rows(field text, options jsonb default '{}', range app_public.report_range default null) returns setof jsonb language sql as $$
  select jsonb_array_elements((app_public.report_table('answers', range, jsonb_build_object('form', 'intake', 'field', field) || options)).rows) $$;
create function pg_temp.counts(field text, options jsonb default '{}', range app_public.report_range default null) returns text language sql as $$
  select string_agg(concat_ws(' ', r ->> 'period', r ->> 'splitValue', r ->> 'value', coalesce(r ->> 'people', '?')), ', ')
  from pg_temp.rows(field, options, range) r where r -> 'people' <> '0' $$;
create function pg_temp.amounts(field text, options jsonb default '{}') returns text language sql as $$
  select string_agg(concat_ws(' ', r ->> 'splitValue', r ->> 'answered', r ->> 'sum', r ->> 'average', r ->> 'median', r ->> 'blank', r ->> 'not_asked', r ->> 'no_form'), ', ')
  from pg_temp.rows(field, options) r $$;
grant execute on function pg_temp.apply, pg_temp.rows, pg_temp.counts, pg_temp.amounts, pg_temp.fields to hosthome_api;

-- 07:30 UTC on 1 January is still December in Los Angeles. 07:30 UTC on 1 April is April, as the clocks have changed.
select pg_temp.apply('gia', '2026-01-01 07:30Z', '{"works": true, "pay": 100, "nights": true, "needs": ["bus", "desk"], "kids": true, "secret": true, "debt": 10}'),
  pg_temp.apply('gil', '2026-01-01 08:30Z', '{"works": true, "pay": 200.5, "needs": ["bus", "A typed need", "Another"], "secret": false, "debt": 20}'),
  pg_temp.apply('guy', '2026-04-01 06:30Z', '{"works": false, "secret": false, "debt": 30}');
select test.become('ada'), app_public.publish_form(test.program_asking(pg_temp.fields(2)) #> '{forms, 0}'),
  app_public.publish_form('{"code": "survey", "title": "Survey", "sections": [{"ref": "main", "title": "Main", "fields": [{"ref": "happy", "type": "yes_no", "title": "Happy?"}]}]}');
select pg_temp.apply('gem', '2026-04-01 07:30Z', '{"works": true, "pay": 1000, "needs": ["food"], "kids": 2, "car": true, "secret": false, "debt": 40}'),
  pg_temp.apply('gwen', '2026-04-02 12:00Z', '{"works": true, "kids": 1, "secret": false}');
select test.submit('gia', 'survey', '{"happy": true}'), test.submit('gem', 'survey', '{"happy": true}'), test.submit('gil', 'survey', '{"happy": false}');
select test.become('gus'), app_public.save_form_response(test.task('gus'), '{"works": true, "pay": 5}');
select test.become('carl');

select is(pg_temp.counts('works'), 'true 4, false 1, $no_form 1, $total 6', 'each applicant counts, and a draft is no answer');
select is(pg_temp.counts('nights'), 'true 1, $unanswered 3, $hidden 1, $no_form 1, $total 6', 'a hidden question is not an unanswered one');
select is(pg_temp.counts('car'), 'true 1, $unanswered 1, $not_in_form 3, $no_form 1, $total 6', 'nor is one that their version lacked');
select is(pg_temp.counts('needs'), 'bus 2, food 1, desk 1, $other 1, $unanswered 2, $no_form 1, $total 6', 'each of several choices counts, and typed ones once');
select results_eq($$select r ->> 'answer', r ->> 'share' from pg_temp.rows('needs') r where r ->> 'value' in ('bus', 'desk')$$,
  $$values ('Transit', '0.3333'), ('Desk (no longer offered)', '0.1667')$$, 'a renamed choice has its new label, and a removed one says so');
-- 100 + 200.50 + 1000 = 1300.50, and a third of that is 433.50. Gwen left it blank, Guy was not asked and Gus has no form.
select is(pg_temp.amounts('pay'), '3 1300.5 433.5 200.5 1 1 1', 'money has a sum, an average and a median');
-- 33.33 + 66.83 + 333.33 = 433.49.
select is(pg_temp.amounts('third'), '3 433.49 144.5 66.83 2 0 1', 'calculated money is stored to the cent');
select is(pg_temp.amounts('kids'), '2 3 1.5 1.5 0 3 1', 'answers to the question as another type are not guessed at');
select is(pg_temp.amounts('pay', '{"splitForm": "survey", "splitField": "happy"}'), 'true 2 1100 550 550 0 0 0, false 1 200.5 200.5 200.5 0 0 0, $no_form 0 1 1 1',
  'a report is split by the same person''s answer to another form');
select is(pg_temp.counts('nights', '{"splitField": "works", "population": "submitted"}'),
  'true true 1, true $unanswered 3, true $total 4, false $hidden 1, false $total 1', 'or to the same one');
select is(pg_temp.counts('works', range => ('2025-12-01', '2026-04-30', 'month', null)),
  '2025-12 true 1, 2025-12 $total 1, 2026-01 true 1, 2026-01 $total 1, 2026-03 false 1, 2026-03 $total 1, 2026-04 true 2, 2026-04 $total 2',
  'or by the provider''s months, across a year''s end and a clock change');

select test.become('ada'), app_public.clone_form(test.task('guy'));
select test.submit('guy', answers => '{"works": true}'), test.become('carl');
select is(pg_temp.counts('works'), 'true 5, $no_form 1, $total 6', 'someone counts once, by their latest submission');
select is(pg_temp.counts('works', '{"population": "submitted"}', ('2026-03-01', '2026-03-31', null, null)), 'false 1, $total 1',
  'those who submitted in a period count by what they said then');

select test.become_owner();
with stays (id, guest, since, until) as materialized (
  select gen_random_uuid(), * from (values ('gia', date '2025-12-30', date '2026-01-01'), ('gil', '2025-12-01', '2026-02-01'), ('gil', '2026-02-01', '2026-04-01')) v
), matches as (
  insert into app_public.matches (id, provider_id, guest_id, host_id, status) select id, test.provider(), test.id(guest), test.id('hana'), 'ended' from stays
)
insert into app_public.stays (provider_id, match_id, started_on, planned_end_on, ended_on) select test.provider(), id, since, until, until from stays;
select test.become('carl');
select is(pg_temp.counts('nights', '{"population": "housed"}', (null, '2026-12-31', 'year', null)),
  '2025 true 1, 2025 $unanswered 1, 2025 $total 2, 2026 $unanswered 1, 2026 $total 1', 'the housed count once in each period in which they had a night');
select is(pg_temp.counts('nights', '{"population": "left"}', ('2026-01-01', '2026-03-31', null, null)), 'true 1, $total 1', 'a move to another home is not leaving');

select test.fails(format('select pg_temp.rows(%L, %L)', field, options), code, rule) from (values
  ('secret', '{}', 'FORBIDDEN', 'a coordinator gets no count of a restricted answer'),
  ('debt', '{}', 'FORBIDDEN', 'nor a sum'),
  ('works', '{"splitField": "secret"}', 'FORBIDDEN', 'nor a split by one'),
  ('works', '{"splitField": "local"}', 'INVALID_INPUT', 'an answer that identifies splits nothing'),
  ('works', '{"splitField": "pay"}', 'INVALID_INPUT', 'nor does a number'),
  ('works', '{"splitField": "ssn"}', 'INVALID_INPUT', 'nor a social security number'),
  ('ssn', '{}', 'INVALID_INPUT', 'which is not counted either'),
  ('bites', '{}', 'INVALID_INPUT', 'a question in a repeat has no one answer'),
  ('nothing', '{}', 'NOT_FOUND', 'a question must exist'),
  ('works', '{"splitForm": "survey"}', 'NOT_FOUND', 'as must the one to split by'),
  ('works', '{"population": "everyone"}', 'INVALID_INPUT', 'and the population')) v (field, options, code, rule);
select is(array(select ref || case when can_split then '/' else '' end from unnest(app_public.reportable_questions())),
  '{works/, pay, third, nights/, local, needs/, kids, car/, happy/}', 'a coordinator is offered just what they may report on');

select test.become('ada');
select is((select count(*) from unnest(app_public.reportable_questions()) where ref in ('secret', 'debt')), 2::bigint, 'an admin also the restricted');
select is(pg_temp.counts('secret'), 'true ?, false ?, $unanswered ?, $hidden ?, $not_in_form ?, $other_type ?, $no_form ?, $total 6', 'whose small groups are suppressed');
select is_empty($$select from pg_temp.rows('debt') r where r -> 'suppressed' <> 'true' or r -> 'sum' <> 'null' or r -> 'median' <> 'null'$$, 'as is a sum of four');
select is_empty($$select from pg_temp.rows('works', '{"splitField": "secret"}') r where r -> 'people' <> 'null'$$, 'and small parts of a split by one');
select app_public.erase_person(test.id('gwen'), 'gwen@example.org');
select is(pg_temp.counts('works'), 'true 4, $no_form 2, $total 6', 'someone erased still counts, without their answer');
select test.become('sam');
select is(pg_temp.counts('works'), '$no_form 1, $total 1', 'another provider counts only its own');

select test.become_owner(), test.add_applicant('veil', '[{"title": "Blind", "blind": true}]');
select test.submit('veil', answers => '{"works": false}'), test.become('carl');
select is(pg_temp.counts('works', '{"population": "submitted"}'), 'true 4, $total 4', 'someone whom a blind review hides is not counted');
