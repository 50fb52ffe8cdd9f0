select test.cast(jsonb_set(
  jsonb_set(test.matching_program(), '{forms, 1, sections, 0, fields}', test.matching_program() #> '{forms, 1, sections, 0, fields}' || '[
    {"ref": "born", "type": "date", "title": "Born"},
    {"ref": "animals", "type": "repeat", "title": "Animals", "fields": [{"ref": "kg", "type": "number", "title": "Kg", "restricted": true}]}]'),
  '{matching, rules}', '[
    {"ref": "minor", "kind": "exclusion", "reason": "Under 18",
     "guest": {"left": {"age": {"field": "born"}}, "op": "lt", "value": 18}, "host": {"left": 1, "op": "eq", "value": 1}},
    {"ref": "heavy", "kind": "exclusion", "reason": "Large animal",
     "guest": {"anyRow": {"field": "kg", "op": "gt", "value": 20}, "of": "animals"}, "host": {"field": "pets", "op": "eq", "value": true}}]'));

update app_public.providers set time_zone = 'Etc/GMT+11';
select test.ready('hana', 'host', '{"pets": true}'), test.ready('gus', 'guest', '{"animals": [{"kg": 2}, {"kg": 30}]}');
select test.ready('gia', 'guest', jsonb_build_object('born', (test.today() - interval '18 years')::date + 1));
select is(array(select r.ref from app_private.match_rules r where r.provider_id = test.provider() and r.reads_guest_restricted),
  '{heavy}', 'a rule that reads a restricted cell is restricted');
select is(test.candidates('gus'), '{}', 'a rule reads the rows of a repeat');
select is(test.candidates('gia'), '{}', 'a rule reads an age');

select test.become_owner();
update app_public.providers set time_zone = 'Etc/GMT-13';
select app_private.refresh_dated_profiles();
select is(test.candidates('gia'), '{hana}', 'and follows it to the next day');
select is(test.candidates('gus'), '{}', 'with the same answers');
