select test.cast(test.matching_program());
select test.ready('gia', 'guest', '{"pets": true, "smoke": true, "quiet": true, "languages": ["en", "es"]}');
select test.ready('plain', 'host'), test.ready('bilingual', 'host', '{"languages": ["en", "es"]}'), test.ready('quiet', 'host', '{"quiet": true}'),
  test.ready('best', 'host', '{"quiet": true, "languages": ["es"], "phone": "2135550123"}'), test.ready('smoker', 'host', '{"smoke": true}'),
  test.ready('no_pets', 'host', '{"pets": true}'), test.ready('both', 'host', '{"pets": true, "smoke": true}'),
  test.ready('southern', 'host', '{}', 'sam', 'south');

select is(test.candidates('gia'), '{best, quiet, bilingual, plain}', 'suitable, approved hosts come best first, and a rule counts once');
select results_eq('select answers, reasons from app_public.candidates() limit 1',
  $$values ('{"nickname": "Nick best", "languages": ["es"]}'::jsonb, '{Same language}'::text[])$$,
  'a guest sees only shareable answers, and no reason that rests on another');
select test.fails($$select app_public.choose_host(test.home('smoker'))$$, 'CONFLICT', 'an excluded host cannot be chosen');
select test.fails($$select app_public.set_favorite(test.home('southern'), true)$$, 'CONFLICT', 'nor another provider''s kept');
select app_public.set_favorite(test.home('plain'), true), app_public.set_favorite(test.home('plain'), true);
select results_eq('select home_id from app_public.candidates() where is_favorite', array[test.home('plain')], 'a guest keeps favourites');
select test.fails($$select test.candidates('gus')$$, 'TASK_LOCKED', 'a guest who is still onboarding sees nobody');

select test.become('cora');
select results_eq($$select ref, passed from unnest(app_public.explain_match(test.id('gia'), test.id('smoker')))$$,
  $$values ('pets', true), ('smoke', false), ('language', false), ('quiet', false)$$, 'staff see each rule of a pair');
select results_eq($$select ref, hosts_excluded, hosts_excluded_alone from unnest(app_public.rule_costs(test.id('gia')))$$,
  $$values ('pets', 2, 1), ('smoke', 2, 1)$$, 'and what each exclusion costs a guest');
select test.become('carl');
select results_eq($$select ref from unnest(app_public.explain_match(test.id('gia'), test.id('smoker'))) where passed is null$$, array['smoke'],
  'a rule on restricted answers is withheld from other staff');
select results_eq($$select ref from unnest(app_public.rule_costs(test.id('gia'))) where hosts_excluded is null$$, array['smoke'], 'and so is its cost');

select test.become('best');
select app_public.update_home(test.home('best'), paused => true);
select test.become('quiet');
select app_public.set_home_dates(test.home('quiet'), test.today() + 1);
select test.fails($$select app_public.set_home_dates(test.home('quiet'), test.today(), test.today() - 1)$$, 'INVALID_INPUT', 'dates are in order');
select test.become('cora');
select app_public.record_check(test.task('bilingual', 'vetting'), 'passed', test.today() - 400, test.today() - 1);
select is(test.candidates('gia'), '{plain}', 'a host who has paused, is outside their dates or has an expired check is not offered');
select test.become('cora');
select app_public.record_check(test.task('bilingual', 'vetting'), 'passed', test.today(), test.today()), app_public.clone_form(test.task('plain'));
select is(test.candidates('gia'), '{bilingual}', 'a renewed check brings a host back, and a reopened task takes one out');

select test.ready('twin' || n, 'host') from generate_series(1, 8) n;
select test.ready('guest' || n, 'guest') from generate_series(1, 12) n;
select is(test.candidates('guest1'), test.candidates('guest1'), 'ties stay put for one guest');
select cmp_ok((select count(distinct (test.candidates('guest' || n))[1])::int from generate_series(1, 12) n), '>', 2, 'and favour nobody across guests');
