select test.cast(test.matching_program());
select test.ready(h, 'guest') from unnest('{gia, gus, gwen}'::text[]) h;
select test.ready(h, 'host') from unnest('{hana, hal, hugo, hope, hart, hux, hiro}'::text[]) h;
create function test.obstacle(keep text, other text) returns text language sql as $$
  select test.become('ada');
  select (app_public.preview_merge(test.id(keep), test.id(other))).obstacle::text;
$$;
grant execute on function test.obstacle to hosthome_api;

select test.become('gwen'), app_public.set_favorite(test.home('hana'), true);
select test.reach('gia', 'hana', 'staying'), test.reach('gus', 'hal', 'chosen');
select test.become('cora'), app_public.decline_enrollment(test.enrollment('hugo'), 'Unsafe');
select is(test.obstacle(keep, other), expected, rule) from (values
  ('gia', 'gus', 'two_live_matches', 'two guests with a match each are not merged'),
  ('hana', 'hal', 'two_live_matches', 'nor two such hosts'),
  ('gia', 'hana', 'matched_together', 'nor the two sides of a match'),
  ('hal', 'hugo', 'declined_host_is_matched', 'a decline is not lost under a match')
) c (keep, other, expected, rule);
select test.fails($$select test.merge('hal', 'hugo')$$, 'CONFLICT', 'and the merge itself refuses');

select test.merge('hope', 'hugo');
select is(test.unfit('hope'), 'declined', 'a declined host who came back is declined');

select test.become('cora'), app_public.record_check(test.task('hux', 'vetting'), 'failed', evidence => 'A made-up report');
select test.merge('hart', 'hux');
select matches(test.unfit('hart'), 'failed_check', 'a failed check of the other record counts');
select is(test.candidates('gwen'), '{hiro}', 'and neither home is offered');

select test.become_owner(), test.add_person('hank', 'host', 'cora');
select test.merge('hank', 'hana');
select results_eq($$select taken, test.unfit('hank'), test.match_status('gia') from app_public.homes where person_id = test.id('hank')$$,
  $$values (1, '', 'staying')$$, 'a stay goes on when its host is merged into a new record');

select test.become('cora'), app_public.pause_for_safety(test.home('hiro'), 'A report');
select test.merge('hiro', 'hank');
select results_eq($$select taken, test.unfit('hiro') from app_public.homes where person_id = test.id('hiro')$$,
  $$values (1, 'safety_pause')$$, 'two homes become one, with its guest and its safety pause');
select is((select home_id from app_public.favorites), test.home('hiro'), 'and a guest''s favourite follows');
select test.become('cora');
select matches(test.alerts('gia'), 'host_unfit:urgent', 'staff hear that the guest''s host is now unfit');

select test.become_owner(), test.ready('hoda', 'host'), test.merge('hoda', 'hiro');
select is(test.unfit('hoda'), 'safety_pause', 'a safety pause of the other record holds too');
select test.merge('gwen', 'gia'), test.become('cora');
select lives_ok($$select app_public.end_stay(test.match('gwen'), 'found_housing', 'own_housing')$$, 'a stay can end after both sides were merged');

select test.become_owner(), test.add_person(h, 'guest', 'cora') from unnest('{pam, pat, pia}'::text[]) h;
select test.become('cora'), app_public.pause_enrollment(test.enrollment('pat'), 'Wait'), app_public.deactivate_person(test.id('pia'));
select test.merge('pam', 'pat');
select is((app_private.main_enrollment(test.id('pam'))).status, 'paused', 'a pause of either record holds');
select test.merge('pam', 'pia');
select is((select status from app_public.people where id = test.id('pam')), 'deactivated', 'and so does a deactivation');
select lives_ok('set constraints all immediate', 'all of it can commit');
