alter table app_hidden.protected_answers disable trigger never_changes;

-- The rules `smoke`, an exclusion, and `habit`, a preference, read the restricted answer of both sides.
select test.cast(jsonb_insert(test.matching_program(), '{matching, rules, 0}', '{
  "ref": "habit", "kind": "preference", "weight": 50, "reason": "Habit",
  "guest": {"field": "quiet", "op": "eq", "value": true}, "host": {"field": "smoke", "op": "eq", "value": true}}'));
select test.ready('minds', 'guest', '{"smoke": true, "pets": true}'), test.ready('easy', 'guest', '{"quiet": true}');
select test.ready('own_smoker', 'host', '{"smoke": true}'), test.ready('own_clean', 'host', '{"languages": ["en"]}');
select test.ready('smoker', 'host', '{"smoke": true}', 'carl'), test.ready('clean', 'host', '{}', 'carl'),
  test.ready('no_pets', 'host', '{"pets": true}', 'carl');
select test.become('minds'), app_public.set_favorite(test.home(h), true) from unnest('{clean, own_clean}'::text[]) h;

create function pg_temp.proposal(guest text, host text) returns text language plpgsql as $$
begin
  perform app_public.propose_match(test.id(guest), test.id(host));
  raise 'proposed';
exception when others then
  return sqlerrm;
end;
$$;
create function pg_temp.listed(guest text) returns text[] language sql
as $$ select array(select substr(answers ->> 'nickname', 6) from app_public.candidates(test.id(guest))) $$;

-- All that a member of staff can get out of matching about every pair.
create function pg_temp.seen_by(staff text) returns text language sql as $$
  select test.become(staff);
  select string_agg(concat(
    array(select app_public.candidates(test.id(g))), array(select app_public.candidates(test.id(g), true)),
    app_public.rule_costs(test.id(g)), app_public.explain_match(test.id(g), test.id(h)), pg_temp.proposal(g, h)), E'\n')
  from unnest('{minds, easy}'::text[]) g, unnest('{own_smoker, own_clean, smoker, clean, no_pets}'::text[]) h;
$$;

-- Whether staff could tell if one person gave the opposite restricted answer.
create function pg_temp.can_tell(staff text, person text) returns boolean language plpgsql as $$
declare
  v_before text := pg_temp.seen_by(staff);
  v_differs boolean;
begin
  perform test.become_owner();
  update app_hidden.protected_answers a
  set answers = a.answers || jsonb_build_object('smoke', not a.answers @> '{"smoke": true}')
  from app_public.form_responses r where r.id = a.response_id and r.person_id = test.id(person);
  perform app_private.refresh_match_profile(test.id(person));
  v_differs := pg_temp.seen_by(staff) <> v_before;
  raise no_data_found;
exception when no_data_found then
  return v_differs;
end;
$$;
grant execute on function pg_temp.proposal, pg_temp.listed, pg_temp.seen_by, pg_temp.can_tell to hosthome_api;

select ok(not pg_temp.can_tell('carl', p), format('a colleague learns nothing of what %s answered', p))
from unnest('{minds, easy, own_smoker, own_clean}'::text[]) p;
select ok(not pg_temp.can_tell('cora', 'no_pets'), 'the guests'' coordinator learns nothing of a host who is ruled out anyway');
select ok(pg_temp.can_tell('cora', 'minds') and pg_temp.can_tell('cora', 'own_clean') and pg_temp.can_tell('ada', 'smoker'),
  'those who are entrusted do see the difference');

select test.become('cora');
select set_eq($$select unnest(pg_temp.listed('minds'))$$, '{clean, own_clean}'::text[], 'the guest''s own coordinator is listed all who suit');
select is(pg_temp.proposal('minds', 'clean'), 'proposed', 'and can propose them, also a colleague''s host');
select is((select passed from unnest(app_public.explain_match(test.id('minds'), test.id('smoker'))) where ref = 'smoke'), null,
  'they are not told which hidden rule a pair fails');
select test.fails($$select app_public.propose_match(test.id('minds'), test.id('smoker'), '{smoke}', 'Sure')$$, 'FORBIDDEN',
  'nor can they override what they cannot check');
select results_eq('select home_id from app_public.favorites', array[test.home('own_clean')], 'nor read it off the favourites');
select test.become('carl');
select is_empty('select from app_public.favorites', 'which a colleague does not see at all');
select set_eq($$select unnest(test.candidates('minds'))$$, '{clean, own_clean}'::text[], 'and the guest is offered everyone who suits');
