select test.cast(test.matching_program());
select test.ready('gia', 'guest'), test.ready('gus', 'guest'), test.ready('hana', 'host'), test.ready('hugo', 'host');

select test.add_person('hal', 'host', 'cora'), test.skip_to('hal', 'match');
select test.become('ada'), app_public.set_retention(6), test.list_cases(), test.become_owner();
select ok(test.id('hal') not in (select app_private.people_past_retention(now() + interval '1 year')),
  'retention keeps a home that waits only for an admin to accept a waiver');

select test.reach('gus', 'hugo', 'accepted'), test.offer('Office', 7, ref => 'meet'), test.offer('Cafe', 8, ref => 'meet');
select test.book('gus', 'Office', 'meet');
select test.become('gus'), app_public.raise_concern(test.match('gus'), 'He followed me');
select test.fails($$select test.book('gus', 'Cafe', 'meet')$$, 'CONFLICT', 'a meeting cannot be moved during a hold');
select test.become('ada'), app_public.resolve_alert(test.alert('gus', 'concern'), 'Reported');
select app_public.set_legal_hold(test.id('gus'), true, 'Case 12');
select test.fails($$select app_public.edit_safety_record((select id from app_public.safety_records), 'Nothing')$$,
  'CONFLICT', 'a legal hold on a guest keeps their words on the host''s record');

select app_public.record_check(test.main_task('hugo', 'vetting'), 'failed');
select app_public.grant_exception(test.main_task('hugo', 'vetting'), 'A namesake');
select app_public.record_check(test.main_task('hugo', 'vetting'), 'failed');
select is(test.unfit('hugo'), 'failed_check', 'a failure after an overturned one is no retry');

select test.reach('gia', 'hana', 'accepted');
select test.become('gia'), app_public.cancel_match(test.match('gia'), 'He scares me');
select test.reach('gia', 'hana', 'staying'), test.become('ada');
select app_public.end_stay(test.match('gia'), 'safety', 'shelter', remark => 'She says he hit her');
select app_public.pause_for_safety(test.home('hana'), 'A neighbour rang');
select doesnt_match(app_public.download_person_data(test.id('hana'))::text,
  'scares me|hit her|"shelter"|"safety"|"kind": "paused_for_safety"',
  'an admin''s download for a host does not say why a guest left, or where to');
select matches(app_public.download_person_data(test.id('hana'))::text, 'match_accepted', 'but has the rest of their history');
select matches(app_public.download_person_data(test.id('gia'))::text, words, 'and the guest''s has ' || words)
from unnest(array['scares me', 'hit her', '"shelter"']) words;
