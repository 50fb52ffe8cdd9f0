select test.cast();
select test.clear_mail(), test.become('cora');
select set_config('test.id', (app_public.add_person(' Rue  Vale ', 'guest', '', '213 555 0123', '2005-04-17', 'es')).id::text, true);
select results_eq(
  $$select status::text, email, app_public.people_email_or_blank(p), phone, language, coordinator_id, app_public.people_has_sign_in(p)
    from app_public.people p where id = current_setting('test.id')::uuid$$,
  $$values ('active', null, '', '+12135550123', 'es', test.id('cora'), false)$$, 'a person needs no address to be active');
select isnt_empty($$select from app_public.tasks where person_id = current_setting('test.id')::uuid$$, 'and has tasks at once');
select lives_ok($$select app_public.add_person('Sky', 'host')$$, 'many people can have no address');
select test.fails($$select app_public.add_person('Sky', 'coordinator')$$, 'INVALID_INPUT', 'staff are invited, not added');
select test.fails($$select app_public.add_person('Sky', 'guest', 'GIA@example.org')$$, 'CONFLICT', 'an address is one person''s');
select app_public.deactivate_person(current_setting('test.id')::uuid);
select is((app_public.reactivate_person(current_setting('test.id')::uuid)).status, 'active', 'reactivating needs no password');

select test.become_owner();
select app_private.notify(current_setting('test.id')::uuid, 'password_changed', '/');
select is_empty($$select from app_public.deliveries where person_id = current_setting('test.id')::uuid and status = 'pending'$$,
  'no mail waits for a missing address');
select test.become('ada');
select test.fails($$select app_public.erase_person(current_setting('test.id')::uuid, null)$$, 'INVALID_INPUT',
  'a missing address does not confirm an erasure');
select lives_ok($$select app_public.erase_person(current_setting('test.id')::uuid, upper(name)) from app_public.people
  where id = current_setting('test.id')::uuid$$, 'their name does');
