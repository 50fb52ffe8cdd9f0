select test.cast();
create function test.import(rows jsonb, options jsonb default '{}') returns app_public.import_report language sql
as $$ select app_hidden.import_people(jsonb_build_array(jsonb_build_object('rows', rows)), options) $$;
-- Such as '2:created 3:CONFLICT'.
create function test.outcomes(rows jsonb, options jsonb default '{}') returns text language sql as $$
  select string_agg(r.number || ':' || coalesce((r.problems[1]).code, r.outcome::text), ' ') from unnest((test.import(rows, options)).rows) r;
$$;
create function test.person(handle text) returns app_public.people language sql security definer
as $$ select * from app_public.people where email = handle || '@example.org' $$;
grant execute on function test.import, test.outcomes, test.person to hosthome_api;
select test.become('cora');

select is(test.outcomes('[["Name", "Email"], ["Al", "al@example.org"]]', '{"dryRun": true}'), '2:created', 'a dry run tells the outcome');
select is((test.person('al')).id, null, 'and changes nothing');
select is(
  test.outcomes('[["Name", "Email", "Role", "How many?"], ["Al", "al@example.org"], ["Bo", "nonsense"], ["", "cy@example.org"],
    ["Al", " AL@example.org"], ["Gia", "gia@example.org"], ["Di", "di@example.org", "admin"], ["Ed", "ed@example.org", "", "lots"],
    ["Fay", "fay@example.org", "", "", "stray"]]'),
  '2:created 3:INVALID_INPUT 4:INVALID_INPUT 5:CONFLICT 6:CONFLICT 7:FORBIDDEN 8:INVALID_INPUT 9:INVALID_INPUT',
  'every bad row has its number and cause');
select is((test.person('al')).id, null, 'one bad row saves none');

select is(
  test.outcomes('[["Our guests"], [], ["FIRST NAME ", "last_name", "E-mail", "Phone", "Language", "your story", "has_kids"], [],
    ["Hélène", "Nguyễn", "Al@Example.org", 2135550123, "Spanish", "A made-up story", "No"]]'),
  '5:created', 'a title, blank rows and headers in any spelling are understood');
select is((select row(name, status, phone, language, coordinator_id)::text from test.person('al')),
  format('("Hélène Nguyễn",pending,+12135550123,es,%s)', test.id('cora')), 'the person is pending, and the importer''s');
select is(test.mail('al@example.org'), '{}', 'nobody is invited unasked');
select is((select count(*) from app_public.tasks where person_id = (test.person('al')).id), 0::bigint, 'no task opens before they join');

select is(test.outcomes('[["Name", "Email"], ["New", "al@example.org"]]', '{"onConflict": "skip"}'), '2:skipped', 'skip passes over someone known');
select is(test.outcomes('[["Email", "Phone", "count"], ["al@example.org", "", 2]]', '{"onConflict": "update", "invite": true}'), '2:updated', 'update adds answers');
select is(test.outcomes('[["Email", "count"], ["al@example.org", 2]]', '{"onConflict": "update", "invite": true}'), '2:unchanged', 'a retry changes nothing');
select is((test.person('al')).phone, '+12135550123', 'a blank cell clears nothing');
select is(test.mail('al@example.org'), '{invitation}', 'and the invitation is sent once');

select test.become('carl');
select is(test.outcomes('[["Email", "count"], ["al@example.org", 2]]', '{"onConflict": "update", "dryRun": true}'), '2:FORBIDDEN',
  'a colleague cannot test a guess at an imported answer');
select is(test.outcomes('[["Email", "Coordinator"], ["al@example.org", "carl@example.org"]]', '{"onConflict": "update"}'), '2:FORBIDDEN',
  'nor take the case');

select app_public.accept_invitation(test.mailed_token('al@example.org'), 'a made-up passphrase');
select is((select answers from app_public.form_responses), '{"story": "A made-up story", "has_kids": false, "count": 2}',
  'the answers are the person''s draft when they join');
select test.become('cora');
select is(test.outcomes('[["Email", "story"], ["al@example.org", "Another"]]', '{"onConflict": "update"}'), '2:unchanged',
  'answers for someone who has joined are left out');
select test.become_owner();
select is((select answers ->> 'story' from app_public.form_responses where person_id = (test.person('al')).id), 'A made-up story', 'so their draft stays');
select is_empty('select from app_private.imported_answers', 'and no second copy is kept');

select test.add_applicant('zelda', '[{"title": "Screening", "blind": true}]');
select test.become('carl');
select is((select row(r.id, r.role, (r.problems[1]).code)::text
  from unnest((test.import('[["Name", "Email"], ["Z", "zelda@example.org"]]', '{"onConflict": "update"}')).rows) r),
  '(,,CONFLICT)', 'an import neither changes nor identifies someone under blind review');

select is(test.outcomes('[["Name", "Email"], ["#REF!", "bo@example.org"]]'), '2:INVALID_INPUT', 'a spreadsheet error is not a name');
select test.fails($$select test.import('[["Name"], ["Al"]]')$$, 'INVALID_INPUT', 'a sheet needs an email column');
select test.fails($$select test.import('[["Name", "Email", "name"], ["A", "a@example.org", "B"]]')$$, 'INVALID_INPUT', 'two columns cannot have one header');
select test.fails($$select app_hidden.import_people('[{"rows": [1]}]')$$, 'INVALID_INPUT', 'a row is a list');
select test.fails($$select app_hidden.import_people('[{}]')$$, 'INVALID_INPUT', 'a sheet has rows');
select test.fails($$select app_public.create_people(array_fill(null::app_public.new_person, '{50001}'))$$, 'LIMIT_EXCEEDED', 'there is a limit on rows');

select test.become('ada');
select app_public.publish_form(test.program_asking('[{"ref": "adults", "type": "repeat", "title": "Adults", "fields": [
  {"ref": "agrees", "type": "consent", "title": "Agrees to a check"}]}]') #> '{forms, 0}');
select test.fails($$select app_public.create_people(array[
  ('bo@example.org', 'Bo', null, null, null, null, '{"adults": [{"agrees": true}]}')::app_public.new_person])$$,
  'INVALID_INPUT', 'staff cannot consent for someone, inside a repeat either');
