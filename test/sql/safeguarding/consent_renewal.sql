select test.cast(test.minors_program());
select test.ready('hana', 'host', '{"address": {"line1": "9 Hidden Lane", "city": "Town"}}');
select test.enter_age('gia', '16 years'), test.ready('gia', 'guest');
update app_public.personal_details set preferred_name = 'Chosen' where person_id = test.id('gia');
select test.submit('gia', 'guardian', '{"name": "Parent gia", "email": "typo@example.org"}');
select app_public.replace_form_request(test.request('Parent gia'), 'Parent gia', 'parent@example.org');
select app_public.send_form_requests(test.task('gia', 'consent')), test.guardian_says('gia', true);
select test.reach('gia', 'hana', 'staying'), test.become_owner();

create function test.renewal() returns uuid language sql security definer
as $$ select id from app_public.tasks where renews_id = test.main_task('gia', 'consent') $$;
create function test.mails() returns bigint language sql security definer
as $$ select count(*) from app_public.deliveries where request_id is not null $$;
grant execute on function test.renewal, test.mails to hosthome_api;

-- The consent was given nearly six months ago.
update app_public.form_requests set answered_at = answered_at - interval '175 days';
update app_public.tasks set completed_at = completed_at - interval '175 days' where id = test.main_task('gia', 'consent');
select test.clear_mail(), app_private.tend_person(test.id('gia'), test.today());
select app_private.tend_requests(test.provider(), now() + '8 days');
select is(test.mails(), 0::bigint, 'a renewal sends the guardian nothing by itself');
select is(waiting_on::text, 'participant', 'it waits for the guest') from app_public.tasks where id = test.renewal();
select is(test.mail('gia@example.org'), '{your_turn}', 'who is told');
select is(email::text, 'parent@example.org', 'it is for the address that answered, and not the one that was corrected')
from app_public.form_requests where task_id = test.renewal();
select test.become('ada');
select test.fails(call, 'FORBIDDEN', 'not even an admin can ' || what) from (values
  ($$select app_public.send_form_requests(test.renewal())$$, 'agree for them'),
  ($$select app_public.resend_form_request(test.request('Parent gia'))$$, 'send it'),
  ($$select app_public.take_form_request(test.request('Parent gia'), '{}')$$, 'take it by phone')) t (call, what);

select test.commit_alerts(), test.tend('20 days');
select alike(test.alerts('gia'), '%guest_held%', 'a lapse alerts staff');
select is(test.match_status('gia'), 'staying', 'and ends nothing');

select test.become('gia'), app_public.send_form_requests(test.renewal()), test.become_owner();
select set_config('test.read', string_agg(o.subject || o.body, ' '), true) from app_private.outbox o where to_address is not null;
select set_config('test.link', test.request_token('Parent gia'), true);
select set_config('test.read', current_setting('test.read') || app_public.open_form_request(current_setting('test.link'))::text, true);
select test.guardian_says('gia', true), test.commit_tending();
select is(test.held('gia', '20 days'), '', 'a renewed yes counts');
select is(status::text, 'complete', 'and completes the renewal') from app_public.tasks where id = test.renewal();
select set_config('test.read', current_setting('test.read') || app_private.response_document(r)::text, true)
from app_public.form_responses r where task_id = test.renewal();
select matches(current_setting('test.read'), 'Gia gave North', 'the guardian reads the name on the record');
select doesnt_match(current_setting('test.read'), 'Chosen', 'but never a preferred name, which they may not know of');
select doesnt_match(current_setting('test.read'), '(?i)hana|Hidden Lane', 'and the mail, link and PDF hold nothing of the host');
