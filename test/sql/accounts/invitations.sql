select test.cast();
select test.become('cora');

select is((app_public.invite(' Ann@Example.org ', E'Ann\r\nBcc: x', 'guest')).name, 'Ann Bcc: x', 'a name is stored as one line');
select is((select coordinator_id from app_public.people where email = 'ann@example.org'), test.id('cora'),
  'the inviter becomes the coordinator');
select app_public.invite('ANN@example.org', 'Ann Again', 'guest');
select is((select count(*)::int from app_public.people where email = 'ann@example.org'), 1, 'a second invitation makes no second person');
select is(test.mail('ann@example.org'), '{invitation}', 'a second invitation sends no second mail');
select test.fails($$select app_public.invite('ann@example.org', 'Ann', 'host')$$, 'CONFLICT', 'an address has one role');
select test.fails($$select app_public.invite('no address', 'Ann', 'guest')$$, 'INVALID_INPUT', 'an address must be well formed');
select test.fails($$select app_public.invite('a@example.org, b@example.org', 'A', 'guest')$$, 'INVALID_INPUT', 'an address is not a list');
select test.fails($$select app_public.invite('a@example.org', '  ', 'guest')$$, 'INVALID_INPUT', 'a name is needed');
select test.fails($$select app_public.invite('a@example.org', 'A', null)$$, 'INVALID_INPUT', 'a role is needed');
select test.fails($$select app_public.invite('a@example.org', 'A', 'coordinator')$$, 'FORBIDDEN', 'a coordinator cannot invite staff');

select set_config('test.token', test.mailed_token('ann@example.org'), true);
select test.become('nobody');
select test.fails($$select app_public.accept_invitation(current_setting('test.token'), 'short')$$, 'INVALID_INPUT',
  'a short password is refused');
select is((app_public.accept_invitation('nonsense', 'a long password')).token, null, 'a wrong token gives no session');
select is((app_public.accept_invitation(left(current_setting('test.token'), 32) || repeat('0', 64), 'a long password')).token, null,
  'a link''s id without its secret gives no session');
select is((app_public.reset_password(current_setting('test.token'), 'a long password')).token, null,
  'an invitation is not a reset link');
select isnt((app_public.accept_invitation(current_setting('test.token'), 'a long password')).token, null,
  'the link still works after those failures');
select is((app_public.current_task()).ref, 'apply', 'accepting enrolls the guest');
select is((app_public.accept_invitation(current_setting('test.token'), 'another password')).token, null, 'an invitation works once');
select isnt((app_public.sign_in(' ann@example.org ', 'a long password')).token, null, 'case and spaces in an address do not matter');

select test.become('cora');
select set_config('test.bo', (app_public.invite('bo@example.org', 'Bo', 'host')).id::text, true);
select set_config('test.token', test.mailed_token('bo@example.org'), true);
select app_public.resend_invitation(current_setting('test.bo')::uuid);
select is(test.mail('bo@example.org'), '{invitation}', 'resending at once is taken as a retry');
select test.become_owner();
update app_public.invitations set created_at = created_at - interval '1 hour';
select test.become('cora');
select app_public.resend_invitation(current_setting('test.bo')::uuid);
select is(test.mail('bo@example.org'), '{invitation, invitation}', 'resending later sends a new link');
select is((app_public.accept_invitation(current_setting('test.token'), 'a long password')).token, null, 'resending ends the earlier link');

select set_config('test.token', test.mailed_token('bo@example.org'), true);
select app_public.revoke_invitation(current_setting('test.bo')::uuid);
select is((app_public.accept_invitation(current_setting('test.token'), 'a long password')).token, null, 'a revoked link gives no session');
select test.fails($$select app_public.revoke_invitation(test.id('gia'))$$, 'INVALID_TRANSITION', 'an accepted invitation cannot be revoked');

select app_public.invite('bo@example.org', 'Bo', 'host');
select set_config('test.token', test.mailed_token('bo@example.org'), true);
select test.become_owner();
select is((select max(expires_at) from app_private.account_links), now() + interval '14 days', 'a link lasts 14 days');
select is_empty($$
  select 1 from app_private.account_links l where strpos(l::text, right(current_setting('test.token'), 64)) > 0
  union all select 1 from app_private.outbox o where strpos(o::text, right(current_setting('test.token'), 64)) > 0
  union all select 1 from graphile_worker._private_jobs j where strpos(j::text, right(current_setting('test.token'), 64)) > 0
$$, 'a link''s secret is stored nowhere');
update app_private.account_links set expires_at = now();
select is((app_public.accept_invitation(current_setting('test.token'), 'a long password')).token, null, 'an expired link gives no session');
