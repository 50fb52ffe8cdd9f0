select test.cast();

select test.become('cora');
select test.fails($$select app_public.create_api_token(' ', 'full')$$, 'INVALID_INPUT', 'a token has a name');
select test.fails($$select app_public.create_api_token('Old', 'full', now())$$, 'INVALID_INPUT', 'a token expires in the future');
select test.fails($$select app_public.create_api_token('Long', 'full', 'infinity')$$, 'INVALID_INPUT', 'and within a year');
select test.keep_token('reader', app_public.create_api_token('Reader', 'read_only'));
select test.keep_token('writer', app_public.create_api_token('Writer', 'full'));
select test.keep_token('spare', app_public.create_api_token('Spare', 'full'));

select test.become_owner();
select is_empty($$select from app_public.api_tokens t, app_private.sessions s, app_public.events e
  where strpos(concat(t, s, e), test.token('writer')) > 0$$, 'the secret is not stored');
update app_private.sessions set last_seen_at = now() - interval '30 days' where api_token_id is not null;

select test.become('reader');
select is((app_public.current_person()).id, test.id('cora'), 'a token acts as its owner, however long it lay idle');
select lives_ok($$select app_public.review_queue()$$, 'a read-only token can call a query for staff');
select test.fails($$select app_public.add_note(test.id('gia'), 'A note')$$, 'FORBIDDEN', 'a read-only token changes nothing');
select set_config('hosthome.token', replace(test.token('reader'), 'hh_read_', 'hh_full_'), true);
select test.fails($$select app_public.add_note(test.id('gia'), 'A note')$$, 'UNAUTHENTICATED', 'nor can it be relabelled');

select test.become('writer');
select lives_ok($$select app_public.add_note(test.id('gia'), 'A note')$$, 'a full token can write');
select test.fails($$select app_public.create_api_token('More', 'read_only')$$, 'FORBIDDEN', 'a token cannot make a token');
select test.fails($$select app_public.change_password('any password', 'a long password')$$, 'FORBIDDEN', 'nor change the password');

select test.become('reader');
select app_hidden.begin_export('people', 'csv');
select test.become('cora'), app_hidden.begin_export('people', 'csv'), app_public.add_note(test.id('gia'), 'By hand');
select test.become('carl');
select results_eq($$select kind, actor_id, api_token_id, api_token_name from app_public.access_log()$$,
  $$values ('export_started', test.id('cora'), null, null), ('export_started', test.id('cora'), test.id('reader'), 'Reader'),
    ('note_added', test.id('cora'), test.id('writer'), 'Writer')$$,
  'the access log names the token of a download or a change, also to staff who cannot see the token');

select test.become('cora');
select test.keep_token('brief', app_public.create_api_token('Brief', 'full'));
select is(app_hidden.person_data_download(test.id('cora')) - 'events', app_public.download_person_data() - 'events',
  'the download holds what the mutation does');
select is((app_public.revoke_api_token(test.id('writer'))).revoked_at, now(), 'the owner revokes a token');
select app_public.revoke_api_token(test.id('writer'));
select is((select count(*) from app_public.events where kind = 'api_token_revoked'), 1::bigint, 'revoking twice is recorded once');
select test.become('writer');
select is((app_public.current_person()).id, null, 'a revoked token is nobody');

select test.become('brief'), app_public.revoke_api_token(test.id('brief'));
select test.become('cora');
select is((select api_token_name from app_public.access_log() limit 1), 'Brief', 'a token that revokes itself is named');

select test.become_owner();
update app_private.sessions set expires_at = now() where api_token_id = test.id('reader');
select test.become('reader');
select is((app_public.current_person()).id, null, 'an expired token is nobody');

select test.become('cora');
select app_public.sign_out_everywhere();
select test.become('spare');
select is((app_public.current_person()).id, null, 'signing out everywhere ends tokens too');
select test.become_owner();
select isnt((select revoked_at from app_public.api_tokens where id = test.id('spare')), null, 'and the list says so');
