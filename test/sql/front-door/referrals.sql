select test.cast(test.program_asking((test.program() #> '{forms, 0, sections, 0, fields}') || (
  select jsonb_agg(f) from jsonb_array_elements(test.referral_form() #> '{sections, 0, fields}') f
  where f ->> 'ref' in ('safe', 'agrees', 'gender'))));
select test.open_front_door();
create function test.row(name text) returns app_public.referrals language sql stable security definer
as $$ select * from app_public.referrals r where r.id = test.referral($1) $$;
create function test.told(handle text) returns text[] language sql stable security definer
as $$ select array(select topic from app_public.notifications where person_id = test.id(handle) order by created_at) $$;
grant execute on function test.row, test.told to hosthome_api;

select test.become('nobody');
select test.fails($$select app_public.submit_referral((app_public.public_form('north', 'referral')).ticket, '{"name": "Bot"}')$$,
  'RATE_LIMITED', 'a form sent at once is refused');
select test.fails($$select app_public.submit_referral(regexp_replace(test.ticket(age => '0'), '\.\d{10}\.', '.' || floor(extract(epoch from now()) - 60) || '.'), '{"name": "Bot"}')$$,
  'INVALID_INPUT', 'a ticket cannot be made older');
select test.fails($$select app_public.submit_referral(test.ticket(age => '8 days'), '{"name": "Bot"}')$$, 'INVALID_INPUT', 'or be kept for ever');
select test.fails($$select app_public.submit_referral(null, '{"name": "Bot"}')$$, 'INVALID_INPUT', 'or be left out');
select test.fails($$select app_public.submit_referral(test.ticket(), '{"name": "Bot"}', trap => 'x')$$, 'INVALID_INPUT', 'the hidden field stays empty');
select test.fails($$select test.refer('Bot', '{"phone": "12"}')$$, 'INVALID_INPUT', 'answers are checked as in any form');
select is(test.referral('Bot'), null, 'none of these was stored');

select set_config('test.ticket', test.ticket(), true);
select app_public.submit_referral(current_setting('test.ticket'), '{"name": "Remy Vale", "email": "remy@example.org",
  "phone": "213 555 0142", "called": "Rem", "safe": ["text"], "story": "Made up", "agrees": true, "has_kids": false,
  "gender": "Secret"}', 'es') from generate_series(1, 2);
select is(test.told('carl'), '{referral_arrived}', 'staff are told once, though it was sent twice');
select test.fails($$select app_public.submit_referral(current_setting('test.ticket'), '{"name": "Other"}')$$, 'CONFLICT', 'a ticket is good for one referral');
select test.refer('Gia', '{"email": "gia@example.org"}');
select is(test.mail('gia@example.org'), '{}', 'nothing goes to an address in a referral');

select test.become('carl');
select is(app_public.referrals_answers(test.row('Remy Vale')) ?| '{has_kids, gender}', false, 'a coordinator reads nothing protected');
select is(app_public.referrals_withheld_fields(test.row('Remy Vale')), '{has_kids}', 'and is told what is restricted');
select test.become('ada');
select is(array(select jsonb_object_keys(app_public.referrals_answers(test.row('Remy Vale'))) intersect select unnest('{has_kids, gender}'::text[])),
  '{has_kids}', 'an admin reads what is restricted, but not what is for reports');
select test.become('sam');
select is(app_public.referrals_answers(test.row('Remy Vale')), null, 'another provider reads nothing');
select test.become('gia');
select is(app_public.referrals_answers(test.row('Gia')), null, 'nor does a guest');

select test.become('cora'), test.clear_mail();
select app_public.accept_referral(test.referral('Remy Vale')) from generate_series(1, 2);
select test.become_owner();
select results_eq($$select email, phone, language, coordinator_id, app_private.record_of(id) ->> 'preferredName',
  app_private.record_of(id) ? 'channels' from app_public.people where name = 'Remy Vale'$$,
  $$values (null::text, '+12135550142', 'es', test.id('cora'), 'Rem', false)$$,
  'accepting makes one guest, with bindings, but takes no address and no word on what is safe');
select is_empty($$select from app_public.deliveries where person_id = (test.row('Remy Vale')).person_id and status = 'pending'$$, 'nothing is sent to them');
select is((select answers - 'phone' from app_public.form_responses where person_id = (test.row('Remy Vale')).person_id),
  '{"story": "Made up", "gender": "Secret"}', 'their draft has the answers, but no consent, channels or less protected answer');
select test.become('carl');
select test.fails($$select app_public.decline_referral(test.referral('Remy Vale'), 'No')$$, 'CONFLICT', 'a colleague learns that it was decided');
select test.fails($$select app_public.accept_referral(test.referral('Gia'), safe_email => 'gia@example.org')$$, 'CONFLICT', 'a known address makes no second guest');
select test.fails($$select app_public.link_referral(test.referral('Gia'), test.id('hana'))$$, 'INVALID_INPUT', 'a referral is not linked to a host');
select test.fails($$select app_public.decline_referral(test.referral('Gia'), ' ')$$, 'INVALID_INPUT', 'declining takes a reason');
select test.clear_mail(), app_public.link_referral(test.referral('Gia'), test.id('gia'));
select is(test.told('cora'), '{referral_linked}', 'linking tells the guest''s coordinator');

select test.refer('Calm'), test.clear_mail(), test.refer('Uma', '{"tonight": true}'), test.refer('Kai', '{"has_kids": true}');
select results_eq($$select test.told('ada'), test.told('carl')$$,
  $$values ('{urgent_alert, urgent_alert}'::text[], '{urgent_alert, referral_arrived}'::text[])$$,
  'an urgent answer wakes the staff who may read it');
select test.become('carl');
select results_eq($$select name, app_public.referrals_flags(r) from app_public.waiting_referrals() r$$,
  $$values ('Uma', '{Tonight}'::text[]), ('Calm', '{}'), ('Kai', '{}')$$, 'the queue has urgent ones first, and gives nothing restricted away');
select test.become_owner(), test.clear_mail();
select app_private.tend_referrals(test.provider(), now() + m * interval '1 minute') from unnest('{30, 61, 62}'::integer[]) m;
select is(test.told('ada'), '{alert_unacknowledged}', 'urgent ones are repeated after an hour, in one message');
select test.become('ada'), app_public.acknowledge_referral(test.referral('Uma')), app_public.link_referral(test.referral('Kai'), test.id('gus'));
select results_eq($$select app_public.alerts_title(a), restricted from app_public.open_alerts() a$$, $$values ('Children', true)$$,
  'what was urgent becomes the guest''s alert');
select test.become_owner(), test.clear_mail();
select app_private.tend_referrals(test.provider(), now() + h * interval '1 hour') from unnest('{3, 49, 50}'::integer[]) h;
select is(test.told('carl'), '{referral_waiting}', 'once acknowledged, they are brought up only after two days');

select test.refer('Gia Declined', '{"email": "gia@example.org"}');
select test.become('ada'), app_public.decline_referral(test.referral(n), 'Made up') from unnest('{Gia Declined, Calm}'::text[]) n;
select is(app_public.download_person_data(test.id('gia')) #>> '{referrals, 0, answers, email}', 'gia@example.org', 'a person''s data has their referrals');
select app_public.update_person(test.id('gia'), name => 'Gia Declined'), app_public.erase_person(test.id('gia'), 'gia@example.org');
select is(coalesce(test.referral('Gia'), test.referral('Gia Declined')), null, 'erasing someone takes their referrals, declined ones too');
select test.fails($$select app_public.erase_referral(test.referral('Uma'))$$, 'CONFLICT', 'a waiting referral is not erased by a slip');
select app_public.set_retention(6), test.become_owner();
select app_private.erase_old_referrals(now() + '5 months');
select is((select count(*) from app_public.referrals), 4::bigint, 'referrals are kept for the retention period');
select app_private.erase_old_referrals(now() + '7 months');
select set_eq($$select name from app_public.referrals$$, '{Remy Vale, Kai}'::text[], 'and then declined and undecided ones go');

delete from app_private.attempts;
select test.become('nobody'), test.clear_mail();
select test.refer('Flood', address => '192.0.2.66') from generate_series(1, 20);
select test.fails($$select test.refer('Flood', address => '192.0.2.66')$$, 'RATE_LIMITED', 'one network has a limit');
select lives_ok($$select test.refer('Real', address => '192.0.2.7')$$, 'which leaves the door open to others');
select is(test.mail('ada@example.org'), '{referral_arrived, referral_arrived, referral_arrived, referral_limit}', 'staff get few mails, and admins hear of the limit');
select test.refer('Flood', address => '198.51.100.' || n % 4) from generate_series(1, 79) n;
select test.fails($$select test.refer('Again', address => '192.0.2.7')$$, 'RATE_LIMITED', 'a provider has a limit');
select lives_ok($$select test.refer('First', address => '192.0.2.8')$$, 'past which a network''s first referral still arrives');

select set_config('test.ticket', test.ticket(), true), test.become('ada'), app_public.update_front_door(referrals_open => false);
select test.fails($$select app_public.submit_referral(current_setting('test.ticket'), '{"name": "Late"}')$$, 'NOT_FOUND', 'closing referrals ends their tickets');
