select test.cast();
select test.become('cora');
select set_config('test.person', (app_public.invite('ann@example.org', 'Ann', 'guest')).id::text, true);
select set_config('test.delivery', (select id from app_public.deliveries)::text, true);
select test.become_owner();

select set_config('test.token', test.mailed_token('ann@example.org'), true);
select app_private.finish_delivery(current_setting('test.delivery')::uuid, 'Connection refused');
select results_eq('select status::text, attempts, last_error from app_public.deliveries', $$values ('pending', 1, 'Connection refused')$$,
  'a failed try is recorded and stays pending');
select isnt(test.mailed_token('ann@example.org'), current_setting('test.token'), 'each try has its own token');
select app_private.finish_delivery(current_setting('test.delivery')::uuid, 'No such user', true);
select test.become('cora');
select is((select status from app_public.deliveries), 'failed', 'staff see a delivery that was given up');
select is((app_public.retry_delivery(current_setting('test.delivery')::uuid)).status, 'pending', 'and can queue it again');

select test.become_owner();
select app_private.finish_delivery(current_setting('test.delivery')::uuid);
select is_empty($$select from app_private.begin_delivery(current_setting('test.delivery')::uuid, '')$$, 'a sent message is not sent again');
select isnt((app_public.accept_invitation(current_setting('test.token'), 'a long password')).token, null,
  'the link of a try that seemed to fail still works');

select test.become('cora');
select app_public.revoke_invitation((app_public.invite('bo@example.org', 'Bo', 'guest')).id);
select is(test.mailed_token('bo@example.org'), null, 'an invitation revoked in time is not sent');
select is((select status from app_public.deliveries order by created_at desc limit 1), 'cancelled', 'and is marked cancelled');
