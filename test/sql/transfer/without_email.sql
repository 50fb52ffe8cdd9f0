select test.cast(test.program_asking('[{"ref": "born", "type": "date", "title": "Born", "bind": {"person": "birthDate"}}]'));
create function test.load(lines text, options jsonb default '{}') returns app_public.import_report language sql as $$
  select app_hidden.import_people(jsonb_build_array(jsonb_build_object('rows', array(
    select to_jsonb(string_to_array(l, '|')) from string_to_table(lines, E'\n') l))), '{"withoutEmail": true}' || options);
$$;
create function test.outcomes(report app_public.import_report) returns text language sql
as $$ select string_agg(r.outcome::text, ' ') from unnest(report.rows) r $$;
grant execute on all functions in schema test to hosthome_api;
select test.become('cora');

select is(test.outcomes(test.load(E'Name|Email\nRue Vale|', '{"withoutEmail": false}')), 'invalid', 'a row needs an address unless staff say otherwise');
select is(test.outcomes(test.load(E'Name\nRue Vale\nvale  rué')), 'created invalid', 'a name twice in a file is refused');
select is(test.outcomes(test.load(E'Name|Role\nRue Vale|coordinator')), 'invalid', 'staff need an address');
select is((test.load(E'Name|Email\nRue Vale|\nSky Oda|\nAl Ng|al@example.org', '{"invite": true}')).invited, 1,
  'only those with an address are invited');
select results_eq($$select p.status::text, count(*)::int from app_public.people p join app_public.enrollments e on e.person_id = p.id
  where p.email is null group by 1$$, $$values ('active', 2)$$, 'the others are active and enrolled');

select is(test.outcomes(test.load(E'Name\nRue Vale\nNew Name')), 'invalid created', 'importing again doubles nobody');
select is(test.outcomes(test.load(E'Name\nRUE VALE', '{"onConflict": "skip"}')), 'skipped', 'they can be skipped');
select is(test.outcomes(test.load(E'Name|Phone\nRue Vale|213 555 0123\nSky Oda|', '{"onConflict": "update"}')), 'updated unchanged', 'or updated');
select is(test.outcomes(test.load(E'Name|Phone\nAl Ng|213 555 0124', '{"onConflict": "update"}')), 'invalid',
  'but a name alone does not change someone who has an address');
select is((test.load(E'Name|Email|Role|Phone\nR. Valle|r@example.org|guest|(213) 555-0123', '{"dryRun": true}')).warnings,
  '{"Row 2, R. Valle, may be known already as Rue Vale."}', 'a dry run warns of a likely duplicate');
select app_public.add_person('Noor Hadi', 'guest', birth_date => '2005-04-17');
select is((test.load(E'Name|Role|Born\nNoor Amin|guest|4/17/2005', '{"dryRun": true}')).warnings,
  '{"Row 2, Noor Amin, may be known already as Noor Hadi."}', 'also by an answer that gives the date of birth');
select test.load(E'Name|Born\nIo Lee|4/18/2005');

select test.become_owner();
select is((select answers ->> 'born' from app_public.form_responses), '2005-04-18', 'imported answers become the draft at once');
insert into app_public.people (provider_id, role, status, name, language)
select test.provider(), 'guest', 'active', 'Made Up ' || n, 'en' from generate_series(1, 520) n;
select set_eq($$
  with recursive sheet (s) as (select jsonb_build_object('what', 'people', 'providerId', test.provider(), 'timeZone', 'UTC')),
  pages as (
    select p.* from sheet, app_hidden.export_page(s) p
    union all select p.* from pages, sheet, app_hidden.export_page(s, pages.next) p where pages.next is not null)
  select (r ->> -1)::uuid, count(*) from pages, jsonb_array_elements(rows) r group by 1$$,
  $$select id, 1::bigint from app_public.people where provider_id = test.provider()$$, 'an export holds everyone once, with or without an address');
