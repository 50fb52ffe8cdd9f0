select test.cast(jsonb_set(test.matching_program(), '{workflows, 1, actions}', '[
  {"ref": "renew", "on": "check_expiring", "before": "30 days", "do": [{"action": "add_note", "text": "Renew"}]},
  {"ref": "quiet", "on": "task_opened", "task": "meet", "if": {"field": "quiet", "op": "eq", "value": true},
   "do": [{"action": "add_note", "text": "Meet somewhere quiet"}]}]'));
select test.ready('gia', 'guest'), test.ready('gus', 'guest'), test.ready('hana', 'host', '{"rooms": 2, "quiet": true}'), test.become('cora');
select app_public.record_check(test.main_task('hana', 'vetting'), 'passed', expires_on => current_date + 100);
select test.reach('gia', 'hana', 'accepted'), test.settle(), test.reach('gia', 'hana', 'staying');
select test.reach('gus', 'hana', 'accepted'), test.settle();

select test.become('gus'), app_public.cancel_match(test.match('gus')), test.become_owner();
select app_private.start_due_check_ins(now() + interval '8 days'), test.reach('gia', 'hana', 'ended'), test.settle();
select app_private.fire_timers(now() + interval '80 days');
select alike(test.runs('hana'), '%renew:done', 'the end of a further match or a check-in leaves the host''s other timers running');
select alike(test.runs('hana'), 'quiet:done quiet:done%', 'a rule reads the host''s application in their further match too');

select test.become('ada');
select is(
  (select r ->> 7 from jsonb_array_elements((app_hidden.export_page(app_hidden.begin_export('people', 'csv') -> 0)).rows) r where r ->> 0 = 'Hana'),
  'active', 'an export gives the status of the main enrollment, not that of a check-in');
select is(app_public.deactivate_people(filter => jsonb_populate_record(null::app_public.people_selection, '{"enrollment_status": "withdrawn"}')),
  0, 'and a filter goes by it too');
