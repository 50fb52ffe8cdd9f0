select test.cast();
create function pg_temp.mail(handle text) returns uuid language sql as $$
  select id from app_public.deliveries where person_id = test.id(handle) order by created_at desc limit 1 $$;
select app_private.send_mail(test.id(h), 'password_changed', '/') from unnest('{gia, gus, hana, sol}'::text[]) h;

select app_private.finish_delivery(pg_temp.mail('gia'), 'No answer', false, 'away');
select app_private.finish_delivery(pg_temp.mail('hana'), 'No such user', true);
select app_private.finish_delivery(pg_temp.mail('sol'), 'No such user', true);
select is_empty('select from app_public.alerts', 'a short outage or a bad address alerts nobody');
update app_public.deliveries set attempts = 7 where id = pg_temp.mail('gia');
select app_private.finish_delivery(pg_temp.mail('gia'), 'No answer', false, 'away');
select is((select count(*) from app_public.alerts), 1::bigint, 'a long outage does');
select app_private.finish_delivery(pg_temp.mail('gus'), 'Quota', false, 'refused');
select app_private.tend_alerts(provider_id, now() + interval '2 hours') from app_public.people where id = test.id('ada');
select results_eq('select person_id, topic from app_public.notifications', $$values (test.id('ada'), 'mail_blocked')$$,
  'admins are told once, however much is held up');
select is(pg_temp.mail('ada'), null, 'and not by mail');
select test.become('cora');
select is_empty('select from app_public.alerts', 'the alert is for admins only');

select test.become_owner();
select from graphile_worker.reschedule_jobs(array(select id from graphile_worker.jobs), run_at => now() + interval '6 hours');
select test.become('ada');
select is(app_public.retry_deliveries('sms'), 0, 'a retry keeps to its channel');
select is(app_public.retry_deliveries(since => now() + interval '1 day'), 0, 'and to its time');
select is(app_public.retry_deliveries(), 3, 'it takes all of the provider''s that failed or wait');
select test.become_owner();
select is((select count(distinct payload::text) from graphile_worker._private_jobs where run_at <= now()), 3::bigint, 'and they go now');

select app_private.finish_delivery(pg_temp.mail('gia'));
select ok((select resolved_at is null from app_public.alerts), 'the alert lasts while a message is held up');
select app_private.finish_delivery(pg_temp.mail('gus'));
select ok((select resolved_at is not null from app_public.alerts), 'and then closes by itself');

select app_private.finish_delivery(pg_temp.mail('hana'), 'Quota', true, 'refused');
select app_private.send_mail(test.id('gia'), 'password_changed', '/');
select is((select reply_to from app_private.begin_delivery(pg_temp.mail('gia'), '')),
  (select email from app_public.people where id = test.id('cora')), 'a reply to a guest''s mail goes to their coordinator');
select app_private.finish_delivery(pg_temp.mail('gia'));
select is((select count(*) from app_public.alerts where resolved_at is null and cleared_at is not null), 1::bigint,
  'a later block is a new alert, which stays open if a message was given up');

select app_public.request_password_reset(email) from app_public.people where id = test.id('gia');
select results_eq($$select reply_to from app_private.begin_delivery(pg_temp.mail('gia'), '')$$, 'values (null::text)',
  'mail with a sign-in link invites no reply');
update app_private.account_links set expires_at = now() - interval '1 second' where person_id = test.id('gia');
select is_empty($$select from app_private.begin_delivery(pg_temp.mail('gia'), '')$$, 'and is not sent once the link is stale');
