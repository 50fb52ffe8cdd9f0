select test.cast(), test.set_hour(12);
select test.join_with_rules('ivy', '[{"on": "task_opened", "do": [{"action": "notify", "to": "participant", "text": "reminder", "via": ["sms"]}]}]');
select is_empty($$select from app_public.deliveries where channel = 'sms'$$, 'nobody is texted unasked');

select test.become('ivy');
select test.fails($$select app_public.set_sms_opt_in(true)$$, 'INVALID_INPUT', 'opting in needs a number');
select app_public.update_profile(phone => '202 555 0143');
select app_public.set_sms_opt_in(true), app_public.set_sms_opt_in(true);
select is(test.count_events('ivy', 'sms_opted_in'), 1, 'consent is recorded, once');
select set_config('test.ivy', app_public.current_person()::text, true);
select ok(app_public.people_sms_opt_in(current_setting('test.ivy')::app_public.people), 'they see their choice');
select test.become('gia');
select is(app_public.people_sms_opt_in(current_setting('test.ivy')::app_public.people), null, 'another guest does not');

select test.submit('ivy'), test.approve('ivy'), test.settle();
select is((select to_number from app_public.deliveries d, app_private.begin_sms(d.id, '') where d.channel = 'sms'), '+12025550143', 'then they are texted');
select test.become('cora'), app_public.update_person(test.id('ivy'), phone => '202 555 0199');
select app_public.update_person(test.id('ivy'), phone => '202 555 0143'), test.become_owner();
select is_empty($$select from app_public.deliveries d, app_private.begin_sms(d.id, '') where d.channel = 'sms'$$,
  'a change of number ends consent, even for a queued message');
select is((select status from app_public.deliveries where channel = 'sms'), 'cancelled', 'which is cancelled');
