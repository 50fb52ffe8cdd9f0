select test.cast(jsonb_insert(test.matching_program(), '{forms, 1, sections, 0, fields, 0}',
  '{"ref": "veteran", "type": "yes_no", "title": "Veteran", "reportOnly": true}'));
select test.ready('owner', 'guest', '{"pets": true, "veteran": true, "languages": ["es"]}'),
  test.ready('both', 'guest', '{"pets": true, "smoke": true}'), test.ready('easy', 'guest', '{"quiet": true}');
select test.ready('no_pets', 'host', '{"pets": true, "languages": ["en", "es"]}'), test.ready('smoker', 'host', '{"smoke": true}');

create function pg_temp.draft(rules jsonb) returns void language plpgsql as $$
begin
  perform test.become('ada');
  perform app_public.save_draft(p.kind, p.key, jsonb_set(p.definition, '{rules}', rules), p.revision)
  from unnest(app_public.program_parts()) p where p.kind = 'match_rules';
end;
$$;
create function pg_temp.effect() returns text language sql as $$
  select format('%s x %s, %s without: ', e.guests, e.hosts, e.guests_without_host)
    || (select string_agg(format('%s %s/%s', r.ref, r.pairs, r.guests_without_host), ', ') from unnest(e.rules) r)
  from app_public.drafted_rules_effect() e;
$$;
grant execute on function pg_temp.draft, pg_temp.effect to hosthome_api;

select test.become('ada');
select is(pg_temp.effect(), '3 x 2, 1 without: pets 2/0, smoke 1/0, language 1/, quiet 0/',
  'without a draft, the rules in force are counted, restricted answers included');
select is(test.candidates('both'), '{}', 'and matching agrees about who has no host');

select pg_temp.draft('[
  {"ref": "half", "kind": "exclusion", "guest": {"op": "eq"}}, 7,
  {"ref": "quiet", "kind": "exclusion", "guest": {"field": "quiet", "op": "eq", "value": true},
   "host": {"field": "nickname", "op": "answered"}},
  {"ref": "probe", "kind": "exclusion", "reason": "Probe", "guest": {"field": "veteran", "op": "eq", "value": true},
   "host": {"field": "nickname", "op": "answered"}}]');
select is(pg_temp.effect(), '3 x 2, 1 without: half /,  /, quiet 2/1, probe /',
  'a draft is counted before it is named, but for rules that are unfinished or read an answer for reports only');
select is(cardinality(test.candidates('easy')), 2, 'the draft changes nothing for guests');

select test.become_owner();
select is((select jsonb_agg(p.answers -> 'veteran') filter (where p.answers ? 'veteran')
  from app_private.todays_pool(test.provider(), test.matching_program() -> 'matching', test.today()) p), null,
  'the private layer of answers is never read');

select test.reach('easy', 'smoker', 'chosen'), test.become('ada');
select alike(pg_temp.effect(), '2 x 1, 0 without:%', 'a guest with a match and a full home are not counted');

select test.become_owner();
insert into app_private.veils (task_id, provider_id, level, part, person_id, named_reviewers, may_need_stand_in, known_to)
select test.main_task('owner', 'apply'), test.provider(), 1, 1, p.id, array[a.email], false, '{}'
from app_public.people p, app_public.people a where p.id = test.id('owner') and a.id = test.id('ada');
select test.become('ada');
select alike(pg_temp.effect(), '1 x 1,%', 'nor is someone whom a blind review hides from the admin');

select test.become('sam');
select alike(pg_temp.effect(), '0 x 0, 0 without: pets 0/0%', 'another provider sees its own rules and people');
