select test.cast();
select app_private.set_password(test.id('gus'), 'a long password');

select test.become('cora');
select test.fails($$select app_public.deactivate_person(test.id('carl'))$$, 'FORBIDDEN', 'a coordinator cannot deactivate staff');
select app_public.deactivate_person(test.id('gia'), 'Moved away'), app_public.deactivate_person(test.id('gus'));
select is(test.statuses('gia'), 'locked locked locked locked locked', 'deactivating pauses the enrollment');
select test.fails($$select app_public.resume_enrollment(test.enrollment('gia'))$$, 'INVALID_TRANSITION', 'which stays paused until they are reactivated');
select test.fails($$select app_public.invite('gia@example.org', 'Gia', 'guest')$$, 'CONFLICT', 'a deactivated person is not invited anew');
select test.become('gia');
select is((app_public.current_person()).id, null, 'deactivating ends sessions at once');
select is((app_public.sign_in('gus@example.org', 'a long password')).token, null, 'a deactivated person cannot sign in');
select app_public.request_password_reset('gus@example.org');
select is(test.mail('gus@example.org'), '{}', 'and gets no mail');
select test.become('cora');
select app_public.reactivate_person(test.id('gus'));
select isnt((app_public.sign_in('gus@example.org', 'a long password')).token, null, 'a reactivated person can sign in');

select test.become('ada');
select test.fails($$select app_public.deactivate_person(test.id('ada'))$$, 'CONFLICT', 'the last admin cannot be deactivated');
select test.fails($$select app_public.change_staff_role(test.id('ada'), 'coordinator')$$, 'CONFLICT', 'the last admin cannot step down');
select test.fails($$select app_public.change_staff_role(test.id('hana'), 'admin')$$, 'INVALID_INPUT', 'a host cannot be made staff');
select app_public.change_staff_role(test.id('carl'), 'admin');
select is((app_public.change_staff_role(test.id('ada'), 'coordinator')).role, 'coordinator', 'an admin steps down once there is another');

select test.become('carl');
select test.fails($$select app_public.update_provider(time_zone => 'Mars/Olympus')$$, 'INVALID_INPUT', 'a time zone must exist');
select is((app_public.update_provider(name => ' North Homes ')).name, 'North Homes', 'an admin changes the provider''s settings');

select test.become('hana');
select is((app_public.update_profile(phone => '(213) 555-0123')).phone, '+12135550123', 'a person''s phone is normalised');
select test.fails($$select app_public.update_profile(phone => '123456')$$, 'INVALID_INPUT', 'a phone must be whole');
select is((app_public.update_profile(name => 'Hana H')).phone, '+12135550123', 'what is left out stays');
select is((app_public.update_profile(phone => '')).phone, null, 'a blank phone clears it');

select test.become_owner();
select app_private.set_password(test.id('hana'), 'a long password'), test.become('cora');
select test.fails($$select app_public.update_person(test.id('hana'), email => 'cora2@example.org')$$, 'INVALID_TRANSITION',
  'staff cannot take an account over by changing its address');
select set_config('test.id', (app_public.invite('tpyo@example.org', 'Ty', 'guest')).id::text, true);
select set_config('test.token', test.mailed_token('tpyo@example.org'), true);
select test.become('ada');
select test.fails($$select app_public.update_person(current_setting('test.id')::uuid, email => 'ada2@example.org')$$, 'FORBIDDEN',
  'another coordinator cannot redirect an invitation');
select test.become('cora');
select test.fails($$select app_public.update_person(current_setting('test.id')::uuid, email => 'HANA@example.org')$$, 'CONFLICT',
  'a corrected address must be free');
select app_public.update_person(current_setting('test.id')::uuid, email => 'typo@example.org');
select is((app_public.accept_invitation(current_setting('test.token'), 'a long password')).token, null,
  'correcting an address ends the link sent to the wrong one');
select isnt((app_public.accept_invitation(test.mailed_token('typo@example.org'), 'a long password')).token, null, 'and invites the right one');
