select test.cast(jsonb_set(test.matching_program(), '{workflows}', (
  select jsonb_agg(w || '{"actions": [{"ref": "note", "on": "form_submitted", "do": [{"action": "add_note", "text": "A rule ran"}]}]}')
  from jsonb_array_elements(test.matching_program() -> 'workflows') w)));
select test.add_incident_form();
select test.ready('gia', 'guest'), test.ready('hana', 'host'), test.ready('hugo', 'host'), test.reach('gia', 'hana', 'staying');
select test.settle(), test.clear_mail(), test.become('cora');

select test.fails($$select app_public.record_incident(test.id('gia'), ' ', false)$$, 'INVALID_INPUT', 'an incident needs a summary');
select test.fails($$select app_public.record_incident(test.id('gia'), 'A row', null)$$, 'INVALID_INPUT', 'whether it is serious is never guessed');
select test.fails($$select app_public.record_incident(test.id('gia'), 'A row', false, occurred_on => test.today() + 1)$$, 'INVALID_INPUT', 'it is not in the future');
select test.fails($$select app_public.record_incident(test.id('hugo'), 'A row', false, test.match('gia'))$$, 'INVALID_INPUT', 'its match is the person''s');

select app_public.record_incident(test.id('hana'), 'Gia was locked out', false, test.match('gia')) from generate_series(1, 2);
select is((select count(*) from app_public.incidents), 1::bigint, 'a retry records no second incident');
select is(array(select p.name from app_public.people p, app_public.people_incidents(p) order by 1), '{Gia,Hana}', 'it is on the pages of both sides');
select is(test.alerts('gia'), 'incident:important', 'it raises an alert');
select is(test.unfit('hana'), '', 'and holds no home unless it is serious');

create function pg_temp.to_do() returns text language sql as $$
  select coalesce(string_agg(coalesce(f.text, 'report'), ' '), '')
  from app_public.overdue_items(true, '{follow_up}') i, app_public.overdue_item_follow_up(i) f;
$$;
grant execute on function pg_temp.to_do to hosthome_api;
select is(pg_temp.to_do(), 'report', 'its report is on the recorder''s Today');
select test.upload('cora', 'door.pdf');
select test.become('cora'), test.report('gia', jsonb_build_object('account', 'The bolt was shut', 'photos', jsonb_build_array(test.file('cora', 'door.pdf'))));
select is(pg_temp.to_do(), '', 'until it is submitted');
select test.become_owner();
select is((select count(*) from app_private.pending_triggers), 0::bigint, 'no rule of a workflow runs on a report');

select test.become('cora');
select test.fails($$select app_public.add_follow_up((test.incident('gia')).id, 'Key', test.today() - 1)$$, 'INVALID_INPUT', 'a follow-up is not due in the past');
select test.fails($$select app_public.add_follow_up((test.incident('gia')).id, 'Key', test.today(), test.id('hana'))$$, 'INVALID_INPUT', 'a host cannot own one');
select test.fails($$select app_public.add_follow_up((test.incident('gia')).id, 'Key', test.today(), test.id('sam'))$$, 'INVALID_INPUT', 'nor can another provider''s staff');
select app_public.add_follow_up((test.incident('gia')).id, 'Key', test.today() + 7) from generate_series(1, 2);
select is(pg_temp.to_do(), 'Key', 'a follow-up is on its owner''s Today once, before it is due');
select app_public.change_follow_up(test.follow_up('gia'), owner_id => test.id('ada'));
select is(pg_temp.to_do(), '', 'it can change hands');
select is(test.mail('ada@example.org'), '{follow_up_assigned}', 'and its new owner is told');
select test.become_owner(), test.add_person('lee', 'coordinator'), test.become('cora');
select app_public.change_follow_up(test.follow_up('gia'), owner_id => test.id('lee'));
select test.become('ada'), app_public.deactivate_person(test.id('lee'));
select is(pg_temp.to_do(), 'Key', 'when its owner leaves, it is everyone''s');
select app_public.complete_follow_up(test.follow_up('gia'), 'Cut a key') from generate_series(1, 2);
select is(pg_temp.to_do(), '', 'until it is done');
select test.fails($$select app_public.complete_follow_up(test.follow_up('gia'), 'Other words')$$, 'CONFLICT', 'a second outcome is refused, not lost');

select test.clear_mail(), test.become('cora'), app_public.escalate_incident((test.incident('gia')).id);
select is(test.alerts('gia'), 'incident:urgent', 'a serious incident has one urgent alert');
select is(test.mail('ada@example.org'), '{urgent_alert}', 'which reaches the admins');
select is(test.unfit('hana'), 'open_concern', 'and holds the home');
select is(test.mail('gia@example.org') || test.mail('hana@example.org'), '{}', 'neither side hears of it');

create function pg_temp.tells(handle text, caller text) returns boolean language sql as $$
  select test.become(caller);
  select app_hidden.person_data_download(test.id(handle))::text ~* 'locked out|bolt|door\.pdf|Cut a key|incident';
$$;
grant execute on function pg_temp.tells to hosthome_api;
select is(pg_temp.tells(h, c), false, format('the data of %s, downloaded by %s, has no trace of it', h, c))
from (values ('gia', 'gia'), ('hana', 'hana'), ('gia', 'ada'), ('hana', 'ada')) v (h, c);
select test.become('ada');
select ok(app_hidden.person_data_download(test.id('cora'))::text !~ 'bolt', 'nor does the report leave in its writer''s data');

select app_public.end_stay(test.match('gia'), 'other', 'shelter');
select test.fails($$select app_public.erase_person(test.id('gia'), 'gia@example.org')$$, 'CONFLICT', 'nobody is erased while their incident is open');
select app_public.resolve_alert((test.incident('gia')).alert_id, 'Gia has a key now');
select is(test.unfit('hana'), '', 'resolving it frees the home');
select app_public.erase_person(test.id('gia'), 'gia@example.org'), test.become_owner();
select results_eq($$select text, resolution from app_public.safety_records where person_id = test.id('hana')$$,
  $$values ('[guest] was locked out', '[guest] has a key now')$$, 'the host''s record outlasts the guest, without their name');
select is_empty($$select id from app_public.incidents union all select id from app_public.follow_ups
  union all select id from app_public.form_responses where person_id = test.id('cora')
  union all select id from app_public.files where name = 'door.pdf'$$, 'the incident, its report and its files go with the guest');

select test.become('cora'), app_public.record_incident(test.id('hugo'), 'A neighbour rang', false);
select test.become('ada');
select test.fails($$select app_public.erase_person(test.id('hugo'), 'hugo@example.org')$$, 'CONFLICT', 'an open incident stops erasure even if it is not serious');
select test.become('cora'), test.report('hugo', '{"account": "A fight", "danger": true}');
select is((test.incident('hugo')).is_serious, true, 'an unsafe answer in the report makes an incident serious');
select is(test.unfit('hugo'), 'safety_pause', 'which, with no match, pauses the home');
select is(array(select person_id from app_public.alerts where kind = 'answer'), array[test.id('hugo')], 'the form''s alert is about the host, not the writer');

select test.become('ada');
select test.fails($$select app_public.set_incident_form('nothing')$$, 'NOT_FOUND', 'the form must be available');
select throws_like($$select app_public.set_incident_form('profile')$$, '%an incident form cannot have%', 'and cannot read its writer''s record');
select test.fails($$select app_public.disable_form(test.form('report'))$$, 'CONFLICT', 'the chosen form cannot be disabled');
select app_public.set_incident_form(null);
select is((app_public.record_incident(test.id('hana'), 'A fall', false)).report_task_id, null, 'with no form, an incident is its summary');
