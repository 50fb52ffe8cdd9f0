select test.cast();
select test.add_person('abe', 'admin'), test.add_person('gem', 'guest', 'carl');
select app_private.write_record(test.id('gia'), '{"birthDate": "2006-03-04", "urgency": "later"}');
select app_private.write_record(test.id('gem'),
  '{"birthDate": "2006-04-03", "pronouns": "they", "urgency": "now", "phone": "+12025550143", "channels": ["text"], "shares": []}');
select test.give_password('gem'), test.submit('gem'), test.upload('gem');
select test.become('carl'), app_public.add_note(test.id('gem'), 'Seen at the shelter');
select test.become('ada'), app_public.set_legal_hold(test.id('gia'), true, 'Case 1'), app_public.set_legal_hold(test.id('gem'), true, 'Case 2');
select test.become_owner(), app_public.request_password_reset('gem@example.org');
create temp table was as select test.signature('gem') as signature, test.enrollment('gem') as enrollment,
  test.mailed_token('gem@example.org') as link, array(select id from app_public.events where person_id = test.id('gem')) as events;
grant select on was to hosthome_api;
select test.clear_mail(), test.become('ada');

select results_eq($$select obstacle::text, effects::text, kept_sign_ins, ended_sign_ins, '(app_public.notes,1)' = any (moves::text[])
  from app_public.preview_merge(test.id('gia'), test.id('gem'))$$,
  $$values (null, '{other_enrollment_goes_on,legal_hold,closed_channel}', '{gia@example.org}'::text[], '{gem@example.org}'::text[], true)$$,
  'the preview says what moves, what will hold and who will be able to sign in');
select test.fails(format('select app_public.merge_people(test.id(%L), test.id(%L), %L, %L)', keep, other, reason, sign_ins), code, rule)
from (values
  ('gia', 'gem', 'Why', '{gem@example.org}', 'CONFLICT', 'the admin must confirm the sign-in that stays'),
  ('gia', 'gem', 'Why', null, 'CONFLICT', 'and cannot leave it out'),
  ('gia', 'gem', ' ', '{gia@example.org}', 'INVALID_INPUT', 'a merge needs a reason'),
  ('gia', 'gia', 'Why', '{gia@example.org}', 'INVALID_INPUT', 'a record cannot be merged with itself'),
  ('gia', 'hana', 'Why', '{gia@example.org}', 'CONFLICT', 'nor a guest with a host'),
  ('cora', 'carl', 'Why', '{cora@example.org}', 'CONFLICT', 'nor staff'),
  ('gia', 'sol', 'Why', '{gia@example.org}', 'NOT_FOUND', 'nor someone of another provider')
) c (keep, other, reason, sign_ins, code, rule);
select app_public.invite('gil@example.org', 'Gil', 'guest');
select is((app_public.preview_merge((app_public.person_by_email('gil@example.org')).id, test.id('gem'))).obstacle,
  'kept_has_not_joined', 'someone who has joined is not merged into an invitation');

select test.merge('gia', 'gem');
select is_empty($$select from app_public.people where id = test.id('gem')$$, 'one record is left');
select is((select count(*)::integer from app_public.events, was where id = any (events) and person_id = test.id('gia')),
  (select cardinality(events) from was), 'it has the whole history of the other');
select is(test.main_enrollment('gia'), (select enrollment from was), 'the enrollment that got further goes on');
select results_eq($$select status::text from app_public.enrollments where person_id = test.id('gia') and purpose = 'merged'$$,
  '{withdrawn}'::text[], 'and the other is kept, ended');
select results_eq($$select birth_date::text, pronouns, urgency::text, phone from app_public.personal_details d
  join app_public.people p on p.id = d.person_id where p.id = test.id('gia')$$,
  $$values ('2006-03-04', 'they', 'now', '+12025550143')$$, 'blanks are filled, and the greater urgency holds');
select results_eq($$select email, text_number, call_number, shares::text from app_private.reach(test.id('gia'))$$,
  $$values (null::text, null::text, null::text, '{}')$$, 'what was not safe stays so, and no consent to texts is carried over');
select is((select reason from app_public.legal_holds where person_id = test.id('gia') and released_at is null),
  E'Case 1\nCase 2', 'both legal holds are in force');
select is_empty($$select from app_private.passwords where person_id = test.id('gia')$$, 'the other password opens nothing');
select is((app_private.use_account_link((select link from was), 'password_reset')).id, null, 'nor does its link');
select results_eq($$select test.mail(h || '@example.org') from unnest('{abe, cora, carl, ada, gia}'::text[]) h$$,
  $$values ('{people_merged}'::text[]), ('{people_merged}'), ('{people_merged}'), ('{}'), ('{}')$$,
  'the other admins and both coordinators are told, and nobody hears of a withdrawal');
select test.fails($$update app_public.events set person_id = test.id('gus') where person_id = test.id('gia')$$,
  'INVALID_TRANSITION', 'the history still cannot be given to someone else');

select test.become('gem');
select is((app_public.current_person()).id, null, 'the other session has ended');
select test.become('gia');
select ok(app_public.verify_signature((select signature from was)), 'what was signed under the other record still verifies');
select is(test.download((select id from app_public.files where name = 'scan.pdf')), test.pdf_bytes(), 'its files open');
select is(app_public.download_person_data() #>> '{merges, 0, birth_date}', '2006-04-03', 'the download has the values that differed');
select test.become('cora');
select is((app_public.merged_person(test.id('gem'))).id, test.id('gia'), 'the old id leads to the kept record');
select is((select person_id from app_public.likely_duplicates('Gem')), test.id('gia'), 'and so does the old name');
select is((select text from app_public.notes where person_id = test.id('gia')), 'Seen at the shelter', 'notes have moved');
select test.become('ada');
select lives_ok($$select app_public.merge_people(test.id('gia'), test.id('gem'), 'Again', '{gia@example.org}')$$, 'a retry is no error');
select is(test.count_events('gia', 'people_merged'), 1, 'and does nothing');
select test.fails($$select app_public.merge_people(test.id('gus'), test.id('gem'), 'Why', '{gus@example.org}')$$,
  'NOT_FOUND', 'merging it into someone else is no retry');

select test.merge('gus', 'gia'), test.become('ada');
select is((app_public.merged_person(test.id('gem'))).id, test.id('gus'), 'an old id follows a second merge');
select ok(app_public.verify_signature((select signature from was)), 'and so does a signature');
select app_public.set_legal_hold(test.id('gus'), false, 'Closed'), app_public.erase_person(test.id('gus'), 'gus@example.org');
select test.become_owner();
select is_empty($$select from app_public.merges union all select from app_private.set_aside_rows
  union all select from app_public.form_responses union all select from app_public.events, was where id = any (events)$$,
  'erasure takes all three records');

-- Tables that Hosthome has never heard of.
select test.add_person('ann', 'guest'), test.add_person('anna', 'guest');
create table public.lockers (id integer primary key, person_id uuid unique references app_public.people on delete cascade);
create table public.coats (locker_id integer references public.lockers on delete cascade);
create table public.badges (person_id uuid references app_public.people on delete cascade, code text);
create unique index on public.badges (person_id, lower(code));
insert into public.lockers values (1, test.id('ann')), (2, test.id('anna'));
insert into public.coats values (1), (2);
insert into public.badges values (test.id('ann'), 'a'), (test.id('anna'), 'A');
select test.fails($$select test.merge('ann', 'anna')$$, 'CONFLICT', 'rows that cannot be put together stop the merge');
delete from public.badges where code = 'a';
select test.merge('ann', 'anna');
select is((select person_id from public.badges), test.id('ann'), 'any table with a key to people follows');
select results_eq('select locker_id from public.coats', '{1, 1}'::integer[], 'what hung on a row that gave way is kept');
select is((select content ->> 'id' from app_private.set_aside_rows where table_name = 'public.lockers'), '2', 'and that row is set aside');

select test.add_person('una', 'guest'), test.give_password('una');
update app_public.people set email = null, phone = '+12025550188' where id = test.id('una');
update app_private.passwords set username = 'una.q' where person_id = test.id('una');
insert into app_private.verified_phones values (test.id('una'), test.provider(), '+12025550188');
select test.become('ada');
select is((app_public.preview_merge(test.id('una'), test.id('ann'))).kept_sign_ins, '{una.q, +12025550188}',
  'a username and a verified phone are shown as ways to sign in');
select test.merge('ann', 'una');
select is((select app_private.sign_ins_of(p) from app_public.people p where id = test.id('ann')), '{ann@example.org}',
  'and neither opens the record that they are merged into');
