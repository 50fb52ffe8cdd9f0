select test.cast(test.matching_program());
select test.ready('gia', 'guest'), test.ready('hana', 'host');

-- Tries a step while a check has expired, and renews it.
create function pg_temp.held(who text, call text) returns setof text language plpgsql as $$
begin
  perform test.become('cora'), app_public.record_check(test.main_task('hana', 'vetting'), 'passed', test.today() - 9, test.today() - 1);
  perform test.become(who);
  return next test.fails(format('select app_public.' || call, test.match('gia')), 'CONFLICT', split_part(call, '(', 1) || ' waits for a fit host');
  return next ok(app_public.matches_actions(m) <@ '{cancel_match, end_stay, raise_concern}', 'and no step is offered')
  from app_public.matches m where m.id = test.match('gia');
  perform test.become('cora'), app_public.record_check(test.main_task('hana', 'vetting'), 'passed');
end;
$$;
grant execute on function pg_temp.held to hosthome_api;

select test.become('cora'), app_public.propose_match(test.id('gia'), test.id('hana'));
select pg_temp.held('gia', 'accept_match(%L)');
select test.become('gia'), app_public.accept_match(test.match('gia'));
select pg_temp.held('hana', 'accept_match(%L)');
select test.reach('gia', 'hana', 'accepted'), test.offer('Office', 7, ref => 'meet');
select pg_temp.held('gia', $$book_slot(test.match_task(%L, 'gia', 'meet'), test.slot('Office'))$$);
select pg_temp.held('cora', $$complete_task(test.match_task(%L, 'gia', 'meet'))$$);
select pg_temp.held('cora', $$waive_task(test.match_task(%L, 'hana', 'meet'), 'They have met')$$);
select app_public.complete_task(test.task('gia', 'meet'));
select pg_temp.held('gia', 'confirm_match(%L)');
select test.reach('gia', 'hana', 'confirmed'), app_public.edit_agreement(test.match('gia'), test.today(), test.today() + 90);
select pg_temp.held('hana', 'edit_agreement(%L, test.today(), test.today())');
select pg_temp.held('hana', $$sign_agreement(%L, 'Hana', 2)$$);
select test.reach('gia', 'hana', 'agreed');
select pg_temp.held('cora', 'start_stay(%L)');

select test.clear_mail(), app_public.pause_for_safety(test.home('hana'), 'A report'), test.commit_alerts();
select is(array[test.mail('gia@example.org') = '{match_on_hold}', test.mail('hana@example.org') = '{}'], '{t, t}',
  'a guest who is about to move in is told to wait');
select test.become('hana');
select is_empty('select from app_public.agreements', 'the agreement, which names the guest, is withheld during a hold');
select test.become('gia');
select ok(app_public.matches_on_hold(m), 'the guest sees the hold') from app_public.matches m;
select throws_like($$select app_public.sign_agreement(test.match('gia'), 'Gia', 2)$$, 'This match is on hold.%', 'but not its reason');
select test.become('ada'), app_public.lift_safety_pause(test.home('hana'), 'Unfounded');

select test.reach('gia', 'hana', 'staying');
select pg_temp.held('cora', 'extend_stay(%L, test.today() + 365)');
select app_public.update_home(test.home('hana'), capacity => 2);
select test.become('gia'), app_public.raise_concern(test.match('gia'), 'He comes into my room');
select test.become('hana');
select results_eq(
  'select app_public.matches_on_hold(m), app_public.homes_is_offered(h) from app_public.matches m, app_public.homes h',
  'values (false, true)', 'a host who lives with the guest is shown no sign of their concern');
select test.become('cora');
select results_eq(
  'select app_public.matches_on_hold(m), app_public.homes_is_offered(h) from app_public.matches m, app_public.homes h',
  'values (true, false)', 'staff see how it stands');
select is(test.match_status('gia'), 'staying', 'and nothing ends the stay by itself');

select test.fails($$select app_public.decline_enrollment(test.main_enrollment('gia'))$$, 'INVALID_TRANSITION',
  'a guest who has completed cannot be declined');
select is((app_public.decline_enrollment(test.main_enrollment('hana'))).status, 'declined', 'a host can');
