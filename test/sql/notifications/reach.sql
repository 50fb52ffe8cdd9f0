select test.cast(), test.set_hour(12), test.clear_mail();
create function test.sent(handle text) returns text[] language sql security definer as $$
  select array(
    select d.channel || ' ' || d.topic from app_public.deliveries d
    where d.person_id = test.id(handle) and d.status = 'pending' order by d.created_at);
$$;
create function test.reach_of(handle text) returns app_public.reach language sql security definer as $$
  select app_public.people_reach(p) from app_public.people p where p.id = test.id(handle);
$$;
grant execute on function test.sent, test.reach_of to hosthome_api;

select test.become('gia');
select is(test.reach_of('gia')::text, '(f,{email},"{name,email,phone}",t,f)', 'someone never asked is mailed');
select test.fails($$select app_public.set_reach('{text}')$$, 'INVALID_INPUT', 'texts need a number');
select test.fails($$select app_public.set_reach('{null}')$$, 'INVALID_INPUT', 'a null is no channel');
select app_public.update_profile(phone => '202 555 0143', preferred_name => 'Wren'), test.become('gus');
select is(test.reach_of('gia'), null, 'another guest learns nothing of it');

-- Mail that was waiting, or had failed, when email was turned off.
select test.become_owner();
select app_private.notify(test.id('gia'), 'stay_started', '/');
select app_private.send_mail(test.id('gia'), 'password_changed', '/');
select app_private.finish_delivery(id, 'Down', true) from app_public.deliveries where topic = 'password_changed';
select test.become('gia'), app_public.set_reach('{text}'), app_public.set_reach('{text}'), test.become_owner();
select is(test.count_events('gia', 'reach_changed'), 1, 'the choice is recorded, once');
select is_empty($$select from app_public.deliveries d, app_private.begin_delivery(d.id, '') where d.topic = 'stay_started'$$,
  'mail that was already queued does not go');
select test.become('cora');
select is((select (app_public.retry_delivery(id)).status from app_public.deliveries where topic = 'password_changed'),
  'cancelled', 'nor does a retry');
select test.become_owner();
select is(test.sent('gia'), '{sms new_message}', 'one text stands in for both');
select results_eq($$select topic from app_public.notifications where person_id = test.id('gia') order by 1$$,
  '{password_changed, stay_started}'::text[], 'and each is in the portal, once');
select matches((select body from app_public.notifications where topic = 'stay_started'), '^Hello Wren,', 'she is greeted as Wren');
select matches((select body from app_public.deliveries d, app_private.begin_sms(d.id, 'url') where d.channel = 'sms'),
  '^[^:]+: You have a new message. url/notifications Reply STOP to end these texts.$', 'the first text says only how to stop');
select app_private.finish_delivery(id, 'No', true) from app_public.deliveries where channel = 'sms';
select test.become('cora');
select ok((test.reach_of('gia')).misses_messages, 'staff see that a text failed');

select test.clear_mail(), test.become('nobody'), app_public.sign_up_host('north', 'gia@example.org', 'Stepdad');
select is(test.sent('gia'), '{}', 'a stranger''s sign-up with her address sends nothing');
select app_public.request_password_reset('gia@example.org');
select is(test.mailed_token('gia@example.org'), null, 'nor does a password reset, which anyone can ask for');

-- Rules.
select test.become_owner();
select test.join_with_rules('ivy', '[{"on": "form_submitted", "do": [{"action": "notify", "to": "participant", "text": "reminder", "via": ["mail"]}]}]');
select test.become('ivy'), app_public.set_reach('{}'), test.clear_mail(), test.submit('ivy'), test.settle();
select is(test.sent('ivy'), '{}', 'a rule mails nobody who turned email off');
select is((select count(*)::integer from app_public.notifications where person_id = test.id('ivy') and topic = 'reminder'), 1,
  'its message is in the portal instead');
select test.become('cora');
select is((test.reach_of('ivy')).is_reachable, false, 'staff see that nobody can reach her');

-- Staff, for someone else.
select test.fails($$select app_public.set_reach('{email}', null, test.id('gia'), 'Easier')$$, 'FORBIDDEN', 'staff cannot undo her own no to email');
select app_public.update_person(test.id('hana'), phone => '202 555 0199'), test.become('ada');
select test.fails($$select app_public.set_reach('{text}', null, test.id('hana'))$$, 'FORBIDDEN', 'nor agree to texts for someone');
select app_public.set_reach('{call}', '{name}', test.id('hana'));
select test.fails($$select app_public.set_reach(null, '{name, phone}', test.id('hana'))$$, 'FORBIDDEN', 'nor share more');
select test.fails($$select app_public.set_reach('{email}', null, test.id('hana'))$$, 'INVALID_INPUT', 'undoing staff''s own mark takes a reason');
select app_public.set_reach('{email}', null, test.id('hana'), 'Marked the wrong person');
select is((test.reach_of('hana')).channels, '{email}', 'and then works');
select test.fails($$select app_public.set_reach('{}')$$, 'INVALID_INPUT', 'staff cannot turn their own mail off');
select test.fails($$select app_public.update_person(test.id('hana'), birth_date => '2005-02-30')$$, 'INVALID_INPUT', 'a birth date must exist');
select test.become('hana');
select is((select count(*)::integer from app_public.notifications where topic = 'reach_changed'), 2, 'the person is told of each change');
select ok(app_public.download_person_data() ? 'reach_choices', 'and the choices are in their download');

-- Someone who has yet to join.
select test.become('cora'), set_config('test.jo', (app_public.invite('jo@example.org', 'Jo', 'guest')).id::text, true);
select app_public.set_reach('{}', null, current_setting('test.jo')::uuid), test.become_owner();
update app_public.invitations set created_at = now() - interval '1 hour';
select test.become('cora');
select test.fails($$select app_public.resend_invitation(current_setting('test.jo')::uuid)$$, 'CONFLICT', 'no invitation is resent to an unsafe address');
select lives_ok($$select app_public.sign_up_host('north', 'jo@example.org', 'Jo')$$, 'which a stranger cannot tell from the reply');
select app_public.update_person(current_setting('test.jo')::uuid, email => 'jo.safe@example.org');
select isnt(test.mailed_token('jo.safe@example.org'), null, 'a corrected address gets it');

-- The night.
select test.become_owner();
select is(app_private.after_the_night((due || ' America/Chicago')::timestamptz, 'America/Chicago'),
  (sent || ' America/Chicago')::timestamptz, format('a text due at %s goes at %s', due, sent))
from (values
  ('2027-03-01 03:06', '2027-03-01 08:00'), ('2027-03-01 08:00', '2027-03-01 08:00'),
  ('2027-03-01 20:59', '2027-03-01 20:59'), ('2027-03-13 21:00', '2027-03-14 08:00')) t (due, sent);
select test.become('cora'), app_public.update_profile(phone => '202 555 0111'), app_public.set_sms_opt_in(true);
select test.become_owner();
select test.clear_mail(), app_private.notify(test.id('gia'), 'stay_started', '/'), test.set_hour(3);
select app_private.notify(test.id('cora'), t, '/') from unnest('{alert, urgent_alert}'::text[]) t;
select is(test.sent('cora'), '{mail alert, mail urgent_alert, sms urgent_alert}', 'only what is urgent is also texted to staff');
select results_eq($$select to_number from app_public.deliveries d, app_private.begin_sms(d.id, '') where d.channel = 'sms'$$,
  '{+12025550111}'::text[], 'at night only the urgent text goes');
select is((select count(*)::integer from graphile_worker.jobs where task_identifier = 'send_sms' and run_at > now() + interval '4 hours'),
  1, 'the other is queued for the morning');
