select test.cast(jsonb_insert(test.matching_program(), '{forms, 1, sections, 0, fields, 0}', '{"ref": "birth_date", "type": "date", "title": "Born"}'));
select test.add_person('abe', 'admin'), test.ready('hana', 'host', '{"rooms": 4}'), test.ready('gus', 'guest');
select test.ready('gia', 'guest', jsonb_build_object('birth_date', (test.today() - interval '17 years')::date));

-- A provider with no ages and no consent task.
select test.reach('gia', 'hana', 'chosen'), test.tend(), test.become('cora');
select is(test.alerts('gia'), 'minor_matched:important', 'a minor''s match is flagged, though only the application has their age');
select lives_ok($$select test.reach('gia', 'hana', 'staying')$$, 'and it goes on');

select test.become('cora');
select test.fails('select app_public.set_ages_served(13, 25)', 'FORBIDDEN', 'a coordinator cannot set the ages');
select test.become('ada');
select test.fails('select app_public.set_ages_served(25, 16)', 'INVALID_INPUT', 'the ages are a range');
select test.fails('select app_public.set_ages_served(0, 16)', 'INVALID_INPUT', 'of real ages');
select app_public.set_ages_served(16, 25);
select is((select array[min_guest_age, max_guest_age] from app_public.public_page('north')), '{16, 25}', 'the public page has them');

select is(test.held('gus'), 'age_unknown', 'an unknown age is not taken to be within them');
select test.enter_age('gus', '13 years'), test.clear_mail();
select test.fails($$select app_public.propose_match(test.id('gus'), test.id('hana'))$$, 'CONFLICT', 'a coordinator cannot propose a host to a 13-year-old');
select test.become('gus');
select test.fails($$select app_public.choose_host(test.home('hana'))$$, 'CONFLICT', 'nor can the child choose one');
select is_empty($$select app_public.people_guest_holds(p) from app_public.people p$$, 'only staff read the reasons');
select test.tend(), test.become('ada');
select is(test.mail('abe@example.org'), '{alert}', 'every admin is told');
select is(array(select kind::text from app_public.open_alerts(mine => true)), '{guest_held}', 'and has it on their own list');
select test.become('cora');
select test.fails($$select app_public.resolve_alert(test.alert('gus', 'guest_held'), 'Fine')$$, 'FORBIDDEN', 'a coordinator cannot close it');

select test.enter_age('gus', '19 years');
select is(test.held('gus'), 'birth_date_changed', 'making the child older does not free them');
select app_public.update_person(test.id('gus'), birth_date => '');
select is(test.held('gus'), 'too_young', 'nor does clearing the date');
select test.enter_age('gus', '15 years'), test.clear_mail(), test.except('gus', 'too_young');
select is(test.held('gus'), '', 'an admin''s exception does');
select is(test.mail('abe@example.org'), '{safety_exception}', 'the other admins hear of it');
select is(test.alerts('gus'), '', 'and the alert closes');
select test.enter_age('gus', '12 years');
select is(test.held('gus'), 'too_young', 'it is for one date of birth');
select test.enter_age('gus', '19 years'), test.except('gus', 'birth_date_changed');
select is(test.held('gus'), '', 'an admin can confirm a corrected date');
select is(test.held('gus', '6 years 11 months') || '/' || test.held('gus', '7 years 1 day'), '/too_old', 'the oldest age counts to its last day');

select test.enter_age('gia', '20 years');
select is(test.held('gia'), '', 'a change that lifts no rule holds nobody');
select test.become('ada'), app_public.set_ages_served(18, 25);
select is(test.held('gia'), 'birth_date_changed', 'the application''s date counts against the record''s');
select test.fails($$select app_public.extend_stay(test.match('gia'), test.today() + 200)$$, 'CONFLICT', 'a held guest''s stay is not extended');
select test.become('gia');
select isnt((select (app_public.matches_counterpart(m)).name from app_public.matches m), null, 'but they keep their host''s details');

-- The screening.
select test.become_owner(), test.open_front_door(), test.become('ada');
select app_public.publish_form(jsonb_set(test.screening_form(), '{screenOut}', '[{"belowAges": "age", "message": "Young"}, {"aboveAges": "age", "message": "Old"}]'));
select is(array(select array_to_string((app_public.screen_guest((app_public.public_form('north', 'screening')).ticket, jsonb_build_object('age', a))).messages, '')
  from unnest('{17, 18, 25, 26}'::integer[]) a), '{Young, "", "", Old}', 'a screening follows the ages');
select is((app_public.check_form(jsonb_set(test.screening_form(), '{screenOut}', '[{"belowAges": "nope", "message": "Young"}]')))[1].path,
  'screenOut[0].belowAges', 'and must name a number');
