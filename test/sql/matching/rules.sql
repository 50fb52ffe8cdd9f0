select test.cast(test.matching_program());

select bag_eq($$select path from app_private.rule_set_faults(test.provider(), test.matching_program() -> 'matching' || '{
  "holdHours": 0, "capacityField": "nickname", "checkIns": {"everyDays": 7, "guestForm": "nope", "hostForm": "survey"}, "rules": [
    {"ref": "a", "kind": "exclusion", "reason": "A", "weight": 2,
     "guest": {"field": "nope", "op": "answered"}, "host": {"field": "languages", "op": "contains", "value": "fr"}},
    {"ref": "a", "kind": "wish", "reason": "B", "guest": {"field": "pets", "op": "eq", "value": true}},
    {"ref": "c", "kind": "preference", "reason": "C", "shared": {"guest": "languages", "host": "pets"}},
    {"ref": "d", "kind": "exclusion", "reason": "D", "anyOf": [{"guest": {"field": "pets", "op": "eq", "value": "yes"}, "host": {"field": "pets", "op": "answered"}}]},
    {"ref": "e", "kind": "exclusion", "reason": "E"}]}')$$,
  array['holdHours', 'capacityField', 'checkIns.guestForm', 'rules[0].weight', 'rules[0].guest.field', 'rules[0].host.value', 'rules[1].ref',
    'rules[1].kind', 'rules[1]', 'rules[2].shared', 'rules[3].anyOf[0].guest.value', 'rules[4]'],
  'a rule that could never fire is a fault, with its place');

select test.ready('gia', 'guest', '{"pets": true}'), test.ready('hana', 'host', '{"pets": true}'), test.become('ada');
select test.fails(format('select app_public.publish_match_rules(%L)', d), 'INVALID_DEFINITION', format('%s is not a rule set', coalesce(d, 'nothing')))
from unnest(array[null, '[]', '{}', '{"rules": [1, {"anyOf": [2], "shared": 3}], "agreement": 1, "holdHours": "x"}']) d;
select test.fails($$select app_public.publish_form(test.matching_program() #- '{forms, 1, sections, 0, fields, 5}' #> '{forms, 1}')$$,
  'INVALID_DEFINITION', 'a form version that drops a field of a rule is refused');
select test.fails($$select app_public.disable_form(test.form('survey'))$$, 'CONFLICT', 'a check-in form cannot be disabled');
select test.fails($$select app_public.publish_workflow(test.matching_program() #- '{workflows, 0, groups, 2}' #> '{workflows, 0}')$$,
  'INVALID_DEFINITION', 'a workflow has all three matching tasks or none');

select is(test.candidates('gia'), '{}', 'an exclusion rules a host out');
select test.become('ada');
select app_public.publish_match_rules(test.matching_program() #- '{matching, rules, 0}' -> 'matching');
select is(test.candidates('gia'), '{hana}', 'new rules apply at once to those who are ready');
