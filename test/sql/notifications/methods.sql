select test.cast(), test.set_hour(3), test.clear_mail();
create function test.sent(handle text) returns text[] language sql security definer as $$
  select array(
    select d.channel || ' ' || d.topic from app_public.deliveries d
    where d.person_id = test.id(handle) and d.status = 'pending' order by d.created_at);
$$;
create function test.texted_code() returns text language sql security definer as $$
  select substring(s.body from ' ([0-9]{6}) ') from app_public.deliveries d, app_private.begin_sms(d.id, '') s
  where d.topic = 'phone_code' and s.to_number = '+12025550143';
$$;
create function test.a_minute_on() returns void language sql security definer
as $$ update app_private.phone_codes set created_at = created_at - interval '61 seconds' $$;
create function test.settings(handle text) returns text language sql security definer
as $$ select app_public.people_notice_settings(p)::text from app_public.people p where p.id = test.id(handle) $$;
grant execute on function test.sent, test.texted_code, test.a_minute_on, test.settings to hosthome_api;

-- The code.
select test.become('gia'), app_public.update_profile(phone => '202 555 0143');
select test.fails($$select app_public.set_notice_method('text')$$, 'CONFLICT', 'notices by text need a proved number');
select app_public.send_phone_code(), app_public.send_phone_code();
select is(test.sent('gia'), '{sms phone_code}', 'a retry sends one code');
select matches(test.texted_code(), '^[0-9]{6}$', 'which needs no consent, and goes at night');
select set_config('test.code', test.texted_code(), true);
select is((select count((app_public.verify_phone('wrong' || n)).id)::integer from generate_series(1, 5) n), 0, 'a wrong code proves nothing');
select test.fails($$select app_public.verify_phone(current_setting('test.code'))$$, 'CONFLICT', 'five wrong tries end a code');
select app_public.send_phone_code(), set_config('test.code', test.texted_code(), true);
select app_public.update_profile(phone => '202 555 0199');
select test.fails($$select app_public.verify_phone(current_setting('test.code'))$$, 'CONFLICT', 'a code proves no other number');
select app_public.update_profile(phone => '202 555 0143'), app_public.send_phone_code();
select test.a_minute_on() from generate_series(1, 10);
select is(test.texted_code(), null, 'a code that has expired is not sent');
select app_public.send_phone_code();
select app_public.verify_phone(test.texted_code());
select is(test.settings('gia'), '(email,t,t)', 'the right code proves the number');
select test.become('gus'), app_public.update_profile(phone => '202 555 0143'), app_public.send_phone_code(), test.a_minute_on();
select test.fails('select app_public.send_phone_code()', 'RATE_LIMITED', 'a number gets five codes a day, whoever asks');
select is(test.settings('gia'), null, 'another guest learns nothing of the settings');

-- Texts instead of mail.
select test.become('gia'), app_public.set_notice_method('text'), test.become_owner(), test.clear_mail();
select app_private.notify(test.id('gia'), t, '/') from unnest('{stay_started, stay_ended}'::text[]) t;
select is(test.sent('gia'), '{sms new_message}', 'one discreet text stands in for the mail');
select is_empty($$select from app_public.deliveries d, app_private.begin_sms(d.id, '')$$, 'and waits for the morning');
select app_private.finish_delivery(id, 'No', true) from app_public.deliveries;
select is(test.sent('gia'), '{mail new_message}', 'when it fails, mail goes after all');
select test.clear_mail(), app_private.set_can_text(false), app_private.notify(test.id('gia'), 'stay_started', '/');
select is(test.sent('gia'), '{mail stay_started}', 'with no service for texts, notices are mailed');
select test.become('gus');
select test.fails('select app_public.send_phone_code()', 'CONFLICT', 'and no code is promised');
select test.become_owner();
select app_private.set_can_text(true);
select test.become('gia'), app_public.update_profile(phone => '202 555 0199'), app_public.update_profile(phone => '202 555 0143');
select is(test.settings('gia'), '(email,t,f)', 'a changed number is not proved, even when changed back');

-- The digest.
select test.fails($$select app_public.set_notice_method('digest')$$, 'FORBIDDEN', 'the digest is for staff');
select test.become('cora'), app_public.set_notice_method('digest'), test.become_owner(), test.clear_mail();
select app_private.notify(test.id('cora'), t, '/') from unnest('{alert, alert, urgent_alert}'::text[]) t;
select app_private.send_digests(now() + interval '1 hour');
select is(test.sent('cora'), '{mail urgent_alert}', 'before 08:00 only what is urgent has gone');
select app_private.send_digests(now() + interval '6 hours'), app_private.send_digests(now() + interval '7 hours');
select app_private.send_digests(now() + interval '30 hours');
select is(test.sent('cora'), '{mail urgent_alert, mail digest}', 'then there is one digest, and none on a day without news');
select alike((select body from app_private.outbox where subject = 'Your daily digest'), E'%\n\n- There is a new alert (2)', 'it lists the rest');
select test.become('carl'), app_public.set_notice_method('digest'), test.become_owner();
select app_private.notify(test.id('carl'), 'alert', '/');
select test.become('carl'), app_public.set_notice_method('email');
select is(test.sent('carl'), '{mail digest}', 'leaving the digest sends what it was keeping');
