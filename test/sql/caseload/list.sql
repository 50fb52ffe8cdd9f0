select test.cast();
select test.add_person('pia', 'guest', 'carl'), test.add_person('wes', 'guest', 'carl');
select test.submit('gia'), test.submit('hana'), test.approve('hana');
select app_public.pause_enrollment(test.enrollment('pia')), app_public.withdraw_enrollment(test.enrollment('wes'));
select app_public.invite(email, name, 'guest') from (values
  ('helene@example.org', 'Hélène Nguyễn'), ('john@example.org', 'John O''Brien'), ('joan@example.org', 'Joan Smith'), ('s@example.org', 'Søren Иванов')) v (email, name);
select app_public.add_note(test.id('gus'), 'First'), app_public.add_note(test.id('gus'), 'Second');
select test.list_cases();

select results_eq($$select name, status::text, tab::text, stage, waiting_on::text from app_public.cases where length(name) < 5 order by name$$,
  $$values ('Gia', 'active', 'staff_turn', 'first', 'staff'), ('Gus', 'active', 'their_turn', 'first', 'participant'),
    ('Hana', 'completed', 'closed', null, null), ('Pia', 'paused', 'paused', 'first', null), ('Wes', 'withdrawn', 'closed', 'first', null)$$,
  'a line says where each guest and host stands');
select results_eq('select name, (select text from app_public.cases_latest_note(c)) from app_public.cases c order by last_activity_at desc limit 1',
  $$values ('Gus', 'Second')$$, 'the latest activity comes first, with the latest note');
select results_eq('select count from unnest(app_public.case_tabs())', '{1, 1, 0, 0, 4, 1, 2}'::int[], 'each case is counted in one tab');
select results_eq($$select count from unnest(app_public.case_tabs('gia', 'guest', test.id('cora')))$$, '{1, 0, 0, 0, 0, 0, 0}'::int[],
  'the counts follow the search and the filters');

select is(array(select split_part(name, ' ', 1) from app_public.search_cases(search)), found, format('searching "%s" finds %s', search, found))
from (values
  ('HELENE nguyen', '{Hélène}'::text[]), ('nguyễn', '{Hélène}'), ('ngyuen', '{Hélène}'), ('nguen', '{Hélène}'), ('helenne', '{Hélène}'),
  ('john', '{John, Joan}'), ('jhon', '{John}'), ('obrien john', '{John}'), ('o''brien', '{John}'), ('soren', '{Søren}'), ('иванов', '{Søren}'),
  ('joan@example.org', '{Joan, John}'), ('zebra', '{}'), ('(.*)+ \ [zebra', '{}')) v (search, found);

select test.approve('gia'), test.list_cases();
select test.offer('Office', 3), test.list_cases();
select is((select tab from app_public.cases where id = test.id('gia')), 'their_turn', 'a turn that passes without an event shows too');
select app_public.update_person(test.id('gia'), name => 'Georgia'), test.list_cases();
select results_eq($$select name from app_public.search_cases('georgia')$$, array['Georgia'], 'and so does a new name');

select test.add_applicant('zelda', '[{"title": "Screening", "blind": true}]'), test.list_cases(), test.become('carl');
select is_empty($$select from app_public.search_cases('zelda')$$, 'a blind reviewer finds no applicant');
select is((select sum(count)::int from unnest(app_public.case_tabs())), 9, 'nor counts one');
