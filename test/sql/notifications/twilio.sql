select test.cast(), test.set_hour(12);

-- The example in the tests of Twilio's own library.
select app_private.set_twilio_signing('12345', '{https://mycompany.com}');
select ok(app_private.is_signed_by_twilio('/myapp.php?foo=1&bar=2',
  '[["To", "+18005551212"], ["Caller", "+14158675309"], ["Digits", "1234"], ["From", "+14158675309"], ["CallSid", "CA1234567890ABCDE"]]',
  'RSOYDt4T1cUTdK1PDd93/VVr8B8='), 'the signature is the one that Twilio computes');

create function pg_temp.post(path text, fields jsonb) returns text language sql as $$
  select app_hidden.receive_from_twilio(path, jsonb_agg(jsonb_build_array(key, value)), encode(public.hmac(
    'https://mycompany.com' || path || string_agg(key || value, '' order by key collate "C"), '12345', 'sha1'), 'base64'))
  from jsonb_each_text(fields) $$;
create function pg_temp.reply(sid text, body text, more jsonb default '{}') returns text language sql as $$
  select pg_temp.post('/twilio/inbound', jsonb_build_object('MessageSid', sid, 'From', '+12025550143', 'Body', body) || more) $$;
create function pg_temp.latest() returns app_public.deliveries language sql as $$
  select * from app_public.deliveries where channel = 'sms' order by created_at desc limit 1 $$;
create function pg_temp.report(attempt integer, status text, code text default '') returns text language sql as $$
  select pg_temp.post(format('/twilio/status/%s/%s', (pg_temp.latest()).id, attempt), jsonb_build_object('MessageStatus', status, 'ErrorCode', code)) $$;
create function pg_temp.begin_text() returns text language sql as $$
  select app_private.queue_delivery(test.id('gia'), 'new_message', 'S', 'B', '/', channel => 'sms');
  select body from app_private.begin_sms((pg_temp.latest()).id, '') $$;
create function pg_temp.texted() returns bigint language sql as $$ select count(*) from app_private.sms_consents $$;

select test.become('gia'), app_public.update_profile(phone => '202 555 0143', language => 'es'), app_public.set_sms_opt_in(true);
select test.become('sol'), app_public.update_profile(phone => '202 555 0143'), app_public.set_sms_opt_in(true);
select test.become('gus'), app_public.update_profile(phone => '202 555 0143');
select test.fails(format($$select app_hidden.receive_from_twilio('/twilio/inbound', '[["From", "+12025550143"], ["Body", "STOP"]]', %L)$$, s),
  'FORBIDDEN', 'the API''s login cannot say STOP without the token') from unnest('{made up, null}'::text[]) s;
select test.become_owner();

select matches(pg_temp.begin_text(), 'Responde STOP', 'the first text says how to stop, in the person''s language');
select pg_temp.report(1, 'undelivered', '30003'), app_private.finish_delivery((pg_temp.latest()).id), pg_temp.report(1, 'sent');
select is((pg_temp.latest()).status, 'failed', 'a failure stands though it overtook Twilio''s answer and an earlier report');
select app_private.queue_again((pg_temp.latest()).id), pg_temp.report(1, 'undelivered', '30003');
select matches((select body from app_private.begin_sms((pg_temp.latest()).id, '')), 'B / Responde STOP',
  'it can be sent again, whatever reports are repeated, and still says how to stop');
select app_private.finish_delivery((pg_temp.latest()).id), pg_temp.report(1, 'failed');
select is((pg_temp.latest()).status, 'sent', 'a report on an earlier try does not fail a later one');
select pg_temp.report(2, 'delivered'), pg_temp.report(2, 'failed');
select ok((pg_temp.latest()).status = 'sent' and (pg_temp.latest()).delivered_at is not null, 'what was delivered stays so');
select is_empty($$select from app_private.outbox where delivery_id = (pg_temp.latest()).id$$, 'and its words are forgotten');

select pg_temp.begin_text(), app_private.finish_delivery((pg_temp.latest()).id), pg_temp.report(1, 'undelivered', '30034');
select is(test.mail((select email from app_public.people where id = test.id('ada'))), '{sms_blocked}', 'an unregistered number is mailed to the admins');
select pg_temp.begin_text(), app_private.finish_delivery((pg_temp.latest()).id);
select ok((select cleared_at is null from app_public.alerts), 'that Twilio takes another text does not show that it is put right');
update app_public.deliveries set sent_at = now() - interval '4 days' where id = (pg_temp.latest()).id;
select app_private.clean_up();
select is_empty($$select from app_private.outbox where delivery_id = (pg_temp.latest()).id$$, 'a text that is never reported on is forgotten too');

select pg_temp.begin_text(), pg_temp.report(1, 'failed', '21610');
select is(pg_temp.texted(), 0::bigint, 'a text that meets a STOP ends consent for everyone with the number');
select pg_temp.reply('SM1', 'start');
select is(pg_temp.texted(), 2::bigint, 'START brings it back, but not for someone who never gave it');
select matches(pg_temp.reply('SM2', 'Please do not stop helping me'), 'Nobody reads|Nadie lee', 'any other reply is told that nobody reads it');
select is(pg_temp.reply('SM3', 'Hello?'), null, 'but not again at once');
select pg_temp.reply('SM4', ' Stop. '), pg_temp.reply('SM1', 'start');
select is(pg_temp.texted(), 0::bigint, 'STOP ends consent, and a repeat of an earlier START does not undo it');
select test.become('cora'), app_public.set_reach('{call}', person_id => test.id('gia')), test.become_owner();
select pg_temp.reply('SM5', 'seguir', '{"OptOutType": "START"}');
select results_eq('select person_id from app_private.sms_consents', $$values (test.id('sol'))$$,
  'a service''s own word for START counts, but not where texts have since been marked unsafe');

select pg_temp.report(1, 'delivered');
select test.become('gia'), app_public.update_profile(phone => '202 555 0177'), app_public.send_phone_code(), test.become_owner();
select matches((select body from app_private.begin_sms((pg_temp.latest()).id, '')), 'Responde STOP',
  'a code to a new number says how to stop, though the old number has had texts');
