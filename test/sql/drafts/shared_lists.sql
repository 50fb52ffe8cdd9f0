-- In north each form has its own copy of the areas. In south the host's form borrows the guest's list.
create function pg_temp.program(borrows boolean) returns jsonb language sql as $$
  with areas (choices) as (
    values ('[{"value": "north", "label": "North"}, {"value": "south", "label": "South"}]'::jsonb)
  ), forms as (
    select jsonb_insert(test.matching_program() #> '{forms, 1}', '{sections, 0, fields, 0}',
      jsonb_build_object('ref', 'area', 'type', 'choice', 'title', 'Area', 'multiple', code = 'profile', 'restricted', true)
        || case when borrows then '{"list": "areas"}' else jsonb_build_object('choices', choices) end)
      || jsonb_build_object('code', code) || case when borrows then jsonb_build_object('lists', jsonb_build_object(
        'areas', case code when 'profile' then choices else '{"form": "profile"}' end)) else '{}' end as form
    from areas, unnest('{profile, home}'::text[]) code
  )
  select jsonb_set(jsonb_set(jsonb_set(jsonb_set(test.matching_program(),
    '{forms}', (select jsonb_agg(form) from forms) || (test.matching_program() #> '{forms, 0}')),
    '{workflows, 1, groups, 0, tasks, 0, form}', '"home"'), '{matching, hostForm}', '"home"'),
    '{matching, rules}', '[{"ref": "area", "kind": "preference", "reason": "Area", "shared": {"guest": "area", "host": "area"}}]');
$$;
select test.add_provider('north', 'ada', pg_temp.program(false)), test.add_provider('south', 'sam', pg_temp.program(true));
select test.add_person('cora', 'coordinator');
select test.ready('gia', 'guest', '{"area": ["north", "south"]}'), test.ready('gus', 'guest', '{"area": ["south"]}'),
  test.ready('hana', 'host', '{"area": "north"}');

create function pg_temp.offered() returns text language sql as $$
  select string_agg(q.form || ' ' || jsonb_path_query_array(q.choices, '$[*].value')::text, '; ' order by q.form)
  from unnest(app_public.shared_lists()) l, unnest(l.questions) q;
$$;
create function pg_temp.drafts() returns text[] language sql
as $$ select array(select p.key from unnest(app_public.program_parts()) p where p.has_draft) $$;
create function pg_temp.save(choices jsonb) returns void language sql
as $$ select app_public.save_shared_choices('home', 'area', choices, (app_public.shared_lists())[1].revision) $$;
create function pg_temp.warning() returns text language sql
as $$ select g ->> 'onlyGuests' || ' ' || (g ->> 'onlyHosts') from coalesce((app_public.drafted_rules_effect()).rules[1].list_gap) g $$;

create function pg_temp.edit_guest_form(path text[]) returns void language sql as $$
  select app_public.save_draft(p.kind, p.key, jsonb_set(p.definition, path, '{"value": "bay", "label": "Bay"}'), p.revision)
  from unnest(app_public.program_parts()) p where p.key = 'profile';
$$;
create function pg_temp.all_drafts() returns app_public.draft_choice[] language sql as $$
  select array(select (p.kind, p.key, p.revision, p.version)::app_public.draft_choice from unnest(app_public.program_parts()) p where p.has_draft);
$$;
grant execute on function pg_temp.all_drafts, pg_temp.offered, pg_temp.drafts, pg_temp.save, pg_temp.warning, pg_temp.edit_guest_form to hosthome_api;

select test.become('sam');
select is(pg_temp.offered(), 'home ["north", "south"]; profile ["north", "south"]', 'a borrowed list is one list');
select pg_temp.edit_guest_form('{lists, areas, 0}');
select is(pg_temp.offered(), 'home ["bay", "south"]; profile ["bay", "south"]', 'a borrower follows its lender''s draft');
select app_public.publish_form(p.definition) from unnest(app_public.program_parts()) p where p.key = 'profile';
select app_public.discard_draft(p.kind, p.key, p.revision) from unnest(app_public.program_parts()) p where p.key = 'profile';
select is(pg_temp.warning(), '["Bay"] ["North"]', 'a lender that is published by itself leaves an old copy behind');
select pg_temp.save('[{"value": "bay", "label": "Bay"}, {"value": "south", "label": "South"}]');
select is(pg_temp.drafts(), '{home}', 'saving the list then has the borrower published again');
select is(pg_temp.warning(), null, 'which ends the warning');

select test.become('ada');
select set_config('test.revision', (app_public.shared_lists())[1].revision, true);
select is(pg_temp.offered(), 'home ["north", "south"]; profile ["north", "south"]', 'two copies that a rule compares are one list');
select is(pg_temp.warning(), null, 'lists that agree raise no warning');
select pg_temp.edit_guest_form('{sections, 0, fields, 0, choices, 0}');
select is(pg_temp.warning(), '["Bay"] ["North"]', 'an area changed in the guest''s form alone raises a warning');
select is((app_public.review_drafts(pg_temp.all_drafts())).warnings[1].details -> 'onlyGuests', '["Bay"]', 'also before publishing');
select test.fails($$select app_public.save_shared_choices('home', 'area', '[{"value": "a", "label": "A"}]', current_setting('test.revision'))$$,
  'CONFLICT', 'a colleague''s change is not overwritten');
select pg_temp.save('[{"value": "hill", "label": "Hill"}]');
select is(pg_temp.offered(), 'home ["hill"]; profile ["hill"]', 'one save reaches both copies');
select is(pg_temp.drafts(), '{home, profile}', 'and both wait to be published');
select is((app_public.drafted_rules_effect()).rules[1].pairs, 0, 'the rule is counted with the new list');
select pg_temp.save('[{"value": "north", "label": "North"}, {"value": "south", "label": "South"}]');
select is(pg_temp.drafts(), '{}', 'putting the list back leaves no draft');
select is((app_public.drafted_rules_effect()).rules[1].pairs, 1, 'and the rule prefers its pair again');

select is(app_public.count_choosers('profile', 'area', '{north}')::text, '(1,1)', 'those who picked an area are counted');
select is(app_public.count_choosers('profile', 'area', '{north, south}')::text, '(2,1)', 'each of them once');
select test.fails($$select pg_temp.save('[]')$$, 'INVALID_INPUT', 'an empty list is refused');
select throws_ok($$select pg_temp.save('[{"value": "a"}]')$$, test.state('INVALID_DEFINITION'), null, 'so is a choice without a label');
select test.fails($$select app_public.count_choosers('profile', 'languages', '{en}')$$, 'NOT_FOUND',
  'a question that shares no list is not counted');

select test.become(admin), pg_temp.save('[{"value": "hill", "label": "Hill"}]'), app_public.publish_drafts(pg_temp.all_drafts())
from unnest('{ada, sam}'::text[]) admin;
select test.become_owner();
select is((select count(*) from app_public.forms f where f.status = 'available'
  and f.definition #> '{sections, 0, fields, 0, choices}' = '[{"value": "hill", "label": "Hill"}]'), 4::bigint,
  'publishing brings a wholly new list to both forms, whether they copy it or borrow it');
