select test.cast(jsonb_set(test.matching_program(), '{workflows, 0, groups, 0, tasks, 0, review}', '[{"title": "Screening"}]'));
select test.submit('gia', answers => '{"pets": true}'), test.decide('cora', 'gia', 'approve', remark => 'A remark'), test.complete('gia', 'vetting');
select test.ready('hana', 'host', '{"pets": true}'), test.become('cora');
select app_public.edit_note((app_public.add_note(test.id('gia'), 'First words')).id, 'Later words');
select app_public.propose_match(test.id('gia'), test.id('hana'), '{pets}', 'An override'), test.become('gia');
select app_public.accept_match(test.match('gia')), test.reach('gia', 'hana', 'ended');

prepare found as select array(
  select w from app_public.download_person_data(test.id('gia')) d, unnest('{Be kind, A remark, First words, An override, own_housing}'::text[]) w
  where strpos(d::text, w) > 0);
select test.become('gia');
select results_eq('found', $$values ('{Be kind}'::text[])$$, 'a person''s data has their agreement');
select test.become('ada');
select results_eq('found', $$values ('{Be kind, A remark, First words, An override, own_housing}'::text[])$$,
  'an admin''s copy also has what staff recorded about their reviews, notes and matches');

select test.become('gia'), app_public.update_profile(phone => '2135550123'), app_public.set_sms_opt_in(true);
select is(app_public.download_person_data() #> '{person, sms_opt_in}', 'true', 'it says whether they asked for text messages');
