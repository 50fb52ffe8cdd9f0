select test.cast(test.minors_program());
select test.ready('hana', 'host', '{"rooms": 9}'), test.ready('hal', 'host', '{"rooms": 9}');
create function test.minor(handle text) returns void language sql as $$
  select test.become_owner(), test.add_person(handle, 'guest', 'cora');
  select test.enter_age(handle, '16 years'), test.ready(handle, 'guest');
  select test.submit(handle, 'guardian', jsonb_build_object('name', 'Parent ' || handle, 'email', handle || '.parent@example.org'));
  select app_public.send_form_requests(test.task(handle, 'consent'));
$$;
create function test.withdraw(handle text) returns void language sql
as $$ select test.become('cora'), app_public.withdraw_consent(test.id(handle), 'The parent rang') $$;
grant execute on function test.minor, test.withdraw to hosthome_api;

select test.minor('mo'), test.guardian_says('mo', true), test.reach('mo', 'hana', 'confirmed'), test.become('cora');
select app_public.edit_agreement(test.match('mo'), test.today(), test.today() + 90), test.withdraw('mo'), test.become('ada');
select test.fails(format('select app_public.' || call, test.main_task('mo', 'agreement')), 'INVALID_TRANSITION', 'the agreement cannot be ' || what)
from (values ('complete_task(%L)', 'completed'), ($$waive_task(%L, 'Hurry')$$, 'waived')) t (call, what);
select test.become_owner();
update app_public.people set email = null where id = test.id('mo');
delete from app_private.sessions where person_id = test.id('mo');
select test.become('cora');
select throws_like($$select app_public.sign_on_paper(test.main_task('mo', 'agreement'), revision, '{"guest": "Mo"}', test.upload('cora'))
  from app_public.agreements$$, 'This guest may not be placed%', 'nor signed on paper');
select throws_like($$select app_public.hand_over(test.main_task('mo', 'agreement'), revision) from app_public.agreements$$,
  'This guest may not be placed%', 'nor on a coordinator''s device');

select test.minor('yan'), test.guardian_says('yan', true), test.reach('yan', 'hana', 'staying'), test.withdraw('yan');
select app_public.end_stay(test.match('yan'), 'found_housing', 'own_housing', find_another_host => true);
select throws_like($$select test.reach('yan', 'hal', 'staying')$$, 'Staff need to decide%', 'moving on to another host needs consent too');

select test.minor('wes'), test.become('ada');
select set_config('test.version', (app_public.publish_workflow(test.matching_program() #> '{workflows, 0}')).id::text, true);
select test.become_owner();
create function test.move(handle text) returns integer language sql as $$
  select test.become('ada');
  select app_public.move_enrollments(current_setting('test.version')::uuid, array[test.main_enrollment(handle)]);
$$;
grant execute on function test.move to hosthome_api;
select test.fails($$select test.move('wes')$$, 'CONFLICT', 'a move to a version without consent does not drop one that is due');
select is(test.move('gus'), 1, 'someone who is not known to be a minor can be moved');
select test.except('wes', 'consent_missing');
select is(test.move('wes'), 1, 'and so can a minor with an exception on record');

select app_public.publish_workflow(test.minors_program() #> '{workflows, 0}');
select test.minor('kid'), test.become_owner(), test.add_person('twin', 'guest', 'cora');
select test.enter_age('twin', '19 years'), test.ready('twin', 'guest'), test.merge('twin', 'kid'), test.commit_tending();
select is(test.held('twin'), 'birth_date_changed', 'a merge into an adult''s record leaves them held');

select test.minor('dee'), app_public.decline_form_request(test.request_token('Parent dee')), test.become('dee');
select test.fails($$select app_public.replace_form_request(test.request('Parent dee'), 'Parent dee', 'friend@example.org')$$,
  'FORBIDDEN', 'a guardian who declined is not asked at another address by the guest alone');

select test.ready('gus', 'guest'), test.add_person('new', 'guest', 'cora'), test.enter_age('new', '16 years');
select test.merge('gus', 'new'), test.commit_tending();
select is(test.held('gus'), 'consent_missing', 'a merge into an enrollment that asks for no consent leaves them held');
select test.except('gus', 'consent_missing');
select is(test.held('gus'), '', 'until an admin makes an exception');
