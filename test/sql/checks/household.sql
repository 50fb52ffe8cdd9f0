select test.cast(test.household_program());
select test.ready('gia', 'guest'), test.add_person('cal', 'coordinator'), test.clear_mail();

create function test.consent(name text) returns void language plpgsql as $$
declare v_token text := test.request_token(name);
begin
  perform app_public.save_form_request(v_token, jsonb_build_object('signature', jsonb_build_object('agreed', true, 'name', name)));
  perform app_public.submit_form_request(v_token);
end $$;
create function test.check(name text, outcome app_public.check_outcome default 'passed', expires_on date default null)
returns void language sql as $$
  select test.become('cora');
  select app_public.record_check(test.main_task('hana', 'vetting'), outcome, expires_on => expires_on, evidence => 'Report on ' || name, member_id => test.member(name));
$$;
create function test.household(handle text) returns text language sql as $$
  select test.become(handle);
  select coalesce(string_agg(m.name || ':' || app_public.household_members_progress(m), ' ' order by m.name), '')
  from app_public.household_members m where m.left_at is null;
$$;
create function test.whose(day date default null) returns text language sql security definer as $$
  select coalesce(string_agg(f.reason || ':' || coalesce(m.name, 'host'), ' ' order by f.reason, m.name), '')
  from app_private.fitness(test.id('hana'), day) f left join app_public.household_members m on m.id = f.member_id
  where f.task_id is distinct from test.main_task('hana', 'inspection') or f.reason = 'new_address';
$$;
create function test.vetting() returns text language sql security definer
as $$ select status::text from app_public.tasks where id = test.main_task('hana', 'vetting') $$;
create function test.tend_households() returns void language sql security definer
as $$ select app_private.tend_households(test.provider()) $$;
create function test.application(adults jsonb) returns jsonb language sql as $$
  select jsonb_build_object('nickname', 'Nick hana', 'rooms', 2, 'address', '{"line1": "1 Old Road", "city": "Town"}'::jsonb, 'adults', adults,
    'children', jsonb_build_array(jsonb_build_object('child', 'Kit', 'born', (test.today() + 20 - interval '18 years')::date)));
$$;

grant execute on all functions in schema test to hosthome_api;

select test.submit('hana', answers => test.application('[{"adult": "Al", "mail": "al@example.org"}, {"adult": "Bo", "mail": "HANA@example.org"}]'));
select is(test.household('hana'), 'Al:asked Bo:needs_address Kit:no_check_needed', 'each adult is asked, but never at the host''s address');
select is(test.household('cal'), 'Al:asked Bo:needs_address', 'another coordinator learns of no child');
select test.fails($$select app_public.remove_household_member(test.member('Kit'), 'Gone')$$, 'NOT_FOUND', 'and cannot remove one');
select is(test.household('gia'), '', 'a guest learns of nobody');
select is_empty($$select from app_public.tasks_adults(jsonb_populate_record(null::app_public.tasks, jsonb_build_object('id', test.task('hana', 'vetting'))))
  union all select from app_public.household_members_progress(jsonb_populate_record(null::app_public.household_members, jsonb_build_object('id', test.member('Al')))) p
  where p is not null$$, 'not even with a forged row');

select test.check('host') from generate_series(1, 2);
select is((select count(*) from app_public.check_records where person_id = test.id('hana')), 1::bigint, 'a retry adds no record');
select is(test.vetting(), 'in_progress', 'the host''s own pass does not complete the check');
select is(test.whose(), 'missing_check:Al missing_check:Bo', 'fitness says whose is missing');
select test.become('ada');
select test.fails(format('select app_public.' || call, test.task('hana', 'vetting')), 'INVALID_TRANSITION', 'not even an admin can ' || what)
from (values ($$waive_task(%L, 'Why not')$$, 'waive it'), ('complete_task(%L)', 'complete it'),
  ($$record_check(%L, 'passed', member_id => test.member('Al'))$$, 'pass an adult who has not agreed')) t (call, what);
select test.fails($$select test.check('Kit')$$, 'NOT_FOUND', 'a child is not checked');

select test.become('hana');
select test.fails($$select app_public.ask_member_consent(test.member('Bo'), 'hana@example.org')$$, 'INVALID_INPUT', 'a host cannot have the link');
select app_public.ask_member_consent(test.member('Bo'), 'bo@example.org');
select test.consent('Al'), test.check('Al', expires_on => test.today() + 10);
select is(test.household('hana'), 'Al:cleared Bo:asked Kit:no_check_needed', 'the host sees progress');
select is_empty('select from app_public.check_records', 'but no record');
select app_public.remove_household_member(test.member('Bo'));
select is(test.whose(), 'missing_check:Bo', 'a host''s word does not remove an adult');
select test.become('cora');
select test.fails($$select app_public.remove_household_member(test.member('Bo'))$$, 'INVALID_INPUT', 'staff say how they know');
select app_public.remove_household_member(test.member('Bo'), 'Saw the new lease');
select is(test.vetting(), 'complete', 'the check completes once all who remain have passed');
select test.complete('hana', 'inspection');
select is(test.candidates('gia'), '{hana}', 'and the home is offered');
select is(test.whose(test.today() + 11), 'expired_check:Al', 'each pass has its own expiry');

select test.become_owner();
select app_private.tend_enrollments();
select set_config('test.renewal', t.id::text, true) from app_public.tasks t where t.renews_id = test.main_task('hana', 'vetting');
select test.become('cora');
select test.fails($$select app_public.complete_task(current_setting('test.renewal')::uuid)$$, 'INVALID_TRANSITION', 'a renewal opens for that adult');
select app_public.record_check(current_setting('test.renewal')::uuid, 'passed', member_id => test.member('Al'));
select is_empty($$select from app_public.tasks where id = current_setting('test.renewal')::uuid and waiting_on is not null$$, 'and needs only their pass');
select is(test.whose(test.today() + 11), '', 'which then counts');

select is(test.whose(test.today() + 19) || '/' || test.whose(test.today() + 20), '/missing_check:Kit', 'a child needs a check from their 18th birthday');
select test.become_owner(), test.clear_mail();
select is((select checks_valid_until from app_private.match_profiles where person_id = test.id('hana')), test.today() + 19, 'when the home stops being offered');
select test.tend_households() from generate_series(1, 2);
select is((select count(*) from app_public.notifications where topic = 'member_turning_18'), 1::bigint, 'the host is warned, once');
select is((select count(*) from app_public.alerts where kind = 'household_change' and restricted), 1::bigint, 'and so are staff');
update app_public.household_members set birth_date = test.today() - interval '18 years', email = 'kit@example.org' where name = 'Kit';
select test.tend_households();
select is(test.household('cal'), 'Al:cleared Kit:asked', 'on the day they are asked');
select is(test.candidates('gia'), '{}', 'and the home is not offered');
select test.consent('Kit'), test.check('Kit');

select test.reach('gia', 'hana', 'staying'), test.become('hana');
select app_public.add_household_member('Di', 'di@example.org') from generate_series(1, 2);
select is(test.household('hana'), 'Al:cleared Di:asked Kit:cleared', 'a new adult is asked, once');
select test.become('cora');
select matches(test.alerts('gia'), 'host_unfit:urgent.*household_change', 'staff are alerted during a stay');
select is(test.match_status('gia'), 'staying', 'which goes on');
select test.check('Di', 'failed');
select is(test.whose(), 'failed_check:Di', 'an adult''s failure stands against the home');
select is(test.household('hana'), 'Al:cleared Di:asked Kit:cleared', 'and the host is not told of it');
select test.become('cora'), app_public.remove_household_member(test.member('Di'), 'Moved away');
select is(test.whose(), 'failed_check:Di', 'removing them does not clear it');
select test.become('ada'), app_public.grant_exception(test.main_task('hana', 'vetting'), 'Gone for good');
select is(test.whose(), '', 'only an admin does');
select ok(d ? 'household_members' and d::text like '%Report on host%' and d::text !~ 'Report on (Al|Di)|"failed"',
  'the host''s download has the members, without their checks')
from app_hidden.person_data_download(test.id('hana')) d;

select test.become('hana');
select test.fails($$select app_public.report_address('{"city": "Town"}')$$, 'INVALID_INPUT', 'an address needs a street');
select app_public.report_address('{"line1": "1 old road", "city": "Town"}');
select is(test.whose(), '', 'the same address is no move');
select app_public.report_address('{"line1": "2 New Road", "city": "Town"}');
select is(test.whose(), 'new_address:host', 'a new address makes the inspection due');
select test.become('cora'), app_public.record_check(test.main_task('hana', 'inspection'), 'passed');
select is(test.whose(), '', 'until it is passed again, even on the same day');
select test.become('gia');
select is((app_public.matches_counterpart(m)).address ->> 'line1', '2 New Road', 'the guest is given the new address') from app_public.matches m;

select test.add_person('hal', 'host', 'cora');
select test.submit('hal', answers => '{"adults": [{"adult": "Ed"}, {"adult": "Ed"}], "address": {"line1": "3 Lane", "city": "Town"}}');
select is(test.household('hal'), 'Ed:needs_address Ed:needs_address', 'namesakes are two people');
select test.become('cora'), app_public.reopen_task(test.task('hal'));
select test.submit('hal', answers => '{"adults": [{"adult": "ED"}, {"adult": "Eddie"}]}');
select results_eq('select name, left_reported_at is not null from app_public.household_members order by created_at',
  $$values ('Ed', false), ('Ed', true), ('Eddie', false)$$, 'renaming someone in the application adds a person and removes nobody');
select test.become('cora'), app_public.record_check(test.task('hal', 'vetting'), 'failed', member_id => test.member('Eddie'));
select test.become('ada'), app_public.erase_person(test.id('hal'), 'hal@example.org'), test.become_owner();
select is_empty($$select name from app_public.household_members where name like 'Ed%' union all select name from app_public.form_requests where name like 'Ed%'$$,
  'members are erased with their host');

select results_eq(
  $$select path from app_private.household_faults(test.provider(), jsonb_set(test.household_program() #> '{workflows, 1}',
    '{groups, 0, tasks, 1, each}', '{"from": "profile", "consent": "survey", "adults": {"repeat": "adults", "name": "child"}}')) order by 1$$,
  $$values ('groups[0].tasks[1].each.adults.name'), ('groups[0].tasks[1].each.consent')$$, 'a workflow names real questions and a signed form');
select test.become('ada');
select isnt_empty($$select from unnest(app_public.check_form(test.matching_program() #> '{forms, 1}')) f where f.message like '%who lives in a home%'$$,
  'and a new version of the form keeps them');

select test.become_owner(), test.add_provider('east', 'eve', test.matching_program());
select test.ready('hugo', 'host', staff => 'eve', provider => 'east'), test.become('hugo');
select app_public.add_household_member('Flo', 'flo@example.org'), app_public.report_address('{"line1": "4 Hill", "city": "Town"}');
select is(test.unfit('hugo') || test.household('eve'), 'Flo:no_check_needed', 'without `each` a change leaves the home fit');
select is(test.alerts('hugo'), 'household_change:important household_change:important', 'but alerts staff');
