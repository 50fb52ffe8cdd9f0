select test.cast();
create function test.filter(conditions jsonb) returns app_public.people_selection language sql
as $$ select jsonb_populate_record(null::app_public.people_selection, conditions) $$;
grant execute on function test.filter to hosthome_api;

select test.become('carl');
select test.fails($$select app_public.update_people(array[test.id('gia')], coordinator_id => test.id('carl'))$$, 'FORBIDDEN',
  'a coordinator cannot take a colleague''s case');
select test.fails($$select app_public.deactivate_people(filter => test.filter('{}'))$$, 'INVALID_INPUT', 'an empty filter does not mean everyone');
select test.fails($$select app_public.deactivate_people(array[test.id('gia'), test.id('sol')])$$, 'NOT_FOUND', 'one unknown id stops all');
select test.fails($$select app_public.deactivate_people(filter => test.filter('{"role": "admin"}'))$$, 'FORBIDDEN', 'only an admin manages staff');
select is(app_public.update_people(filter => test.filter('{"role": "guest"}'), language => 'es'), 2, 'a filter takes in only the caller''s provider');
select is(app_public.update_people(filter => test.filter('{"role": "guest"}'), language => 'es'), 0, 'a retry changes nothing');

select test.become('ada');
select is(app_public.update_people(array[test.id('gia'), test.id('gus'), test.id('hana')], test.filter('{"role": "guest"}'), coordinator_id => test.id('carl')),
  2, 'ids and a filter must both fit');
select is(test.mail('carl@example.org'), '{cases_assigned}', 'many cases make one message');
select test.fails($$select app_public.deactivate_people(array[test.id('ada'), test.id('gia')])$$, 'CONFLICT', 'the last admin stays');

select test.add_applicant('zelda', '[{"title": "Screening", "blind": true}]');
select test.become('carl');
select is(app_public.deactivate_people(filter => test.filter('{"status": "active"}')), 3, 'a filter passes over staff, and those under blind review');
select is((select status from app_public.enrollments where id = test.enrollment('gia')), 'paused', 'enrollments are paused, as by the single call');
