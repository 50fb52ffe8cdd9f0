select test.cast();
select test.open_front_door(), test.add_person('gwen', 'guest', 'cora');
select test.become('cora');
select app_public.update_person(test.id('gia'), phone => '213 555 0123', pronouns => 'she');
select app_public.update_person(test.id('gwen'), name => 'Wilhelmina Oakes', phone => '213 555 0199', pronouns => 'they');
select set_config('test.token', (app_public.create_sign_in_link(test.id('gia'))).token, true);
select test.refer('Wilhelmina Oakes', '{"email": "gwen@example.org"}');
select test.become('ada'), app_public.decline_referral(test.referral('Wilhelmina Oakes'), 'Known');
select test.merge('gia', 'gwen');
set constraints all immediate;
set constraints all deferred;

select is((app_public.use_sign_in_link(current_setting('test.token'), 'gia', 'a long password')).token, null,
  'a link that was handed out for one record does not open both');
select test.become('carl');
select results_eq($$select id from app_public.search_cases('wilhelmina oakes')$$, $$values (test.id('gia'))$$,
  'staff find a person by the name of a merged record');

select test.become_owner();
select is(app_private.without_name('Wilhelmina, gwen@example.org, 213-555-0199', p), '[guest], [guest], [guest]',
  'a host''s safety record keeps no former name, address or number of an erased guest') from app_public.people p where id = test.id('gia');
select app_private.set_aside(p, t::regclass, c::jsonb) from app_public.people p, (values
  ('app_public.homes', '{"capacity": 2, "paused_for_safety": true}'), ('app_public.alerts', '{"cause": "concern"}')) r (t, c)
where p.id = test.id('gia');
select test.become('gia');
select is(app_public.download_person_data() #>> '{set_aside, personal_details, 0, pronouns}', 'they',
  'what a merge set aside is in the download');
select is((app_public.download_person_data() -> 'set_aside') - '{people, personal_details}'::text[], '{"homes": [{"capacity": 2}]}',
  'but nothing that the person could not read before');

select test.become('ada'), app_public.tell_people_apart(test.id('gia'), test.id('gus'), 'Gus is her cousin');
select unalike(app_public.download_person_data(test.id('gia'))::text, '%her cousin%', 'nor what staff wrote of a namesake');
select app_public.erase_person(test.id('gia'), 'gia@example.org');
select is(test.referral('Wilhelmina Oakes'), null, 'a declined referral under the former name is erased with the person');
