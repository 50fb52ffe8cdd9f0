select test.cast();
create function test.note() returns uuid language sql as $$ select current_setting('test.note')::uuid $$;
create function test.due(mine boolean default false) returns uuid[] language sql
as $$ select array(select person_id from app_public.overdue_items(mine, '{follow_up}')) $$;
create function test.last(handle text) returns uuid language sql
as $$ select n.id from app_public.people p, app_public.people_last_contact(p) n where p.id = test.id(handle) $$;
grant execute on function test.note, test.due, test.last to hosthome_api;

select test.upload('carl', 'his.pdf'), test.upload('cora', 'letter.pdf'), test.upload('cora', 'lease.pdf');
prepare log as select (app_public.log_contact(test.id('gia'), 'phone', true, 'planning', now() - interval '2 days', 20,
  'About school', array[test.file('cora', 'letter.pdf')], test.today() + 3)).id;
select set_config('test.note', (app_public.log_contact(test.id('gia'), 'phone', true, 'planning', now() - interval '2 days', 20,
  'About school', array[test.file('cora', 'letter.pdf')], test.today() + 3)).id::text, true);
select test.become_owner();
update app_public.notes set created_at = created_at - interval '1 hour';
select test.become('cora');
select results_eq('log', 'select test.note()', 'a retry an hour later adds no second contact');
select is(test.due(true), array[test.id('gia')], 'and its one follow-up is on Today');
select is((app_public.log_contact(test.id('gia'), 'text', false)).id, (app_public.log_contact(test.id('gia'), 'text', false)).id,
  'a contact needs no words or time, and its retry is harmless too');
select is(test.last('gia'), test.note(), 'the last contact is the last in which they were reached');

select test.fails(format('select app_public.log_contact(test.id(''gia''), %s)', args), code, rule) from (values
  ($$null, true$$, 'INVALID_INPUT', 'a contact has a channel'),
  ($$'phone', null$$, 'INVALID_INPUT', 'whether they were reached is never guessed'),
  ($$'phone', true, 'someone_else'$$, 'INVALID_INPUT', 'a talk with someone else does not reach them'),
  ($$'phone', true, occurred_at => now() + interval '1 day'$$, 'INVALID_INPUT', 'a contact is not in the future'),
  ($$'phone', true, occurred_at => '0026-01-01'$$, 'INVALID_INPUT', 'a mistyped year is refused'),
  ($$'phone', true, minutes => -5$$, 'INVALID_INPUT', 'minutes are not negative'),
  ($$'phone', true, follow_up_on => test.today() - 1$$, 'INVALID_INPUT', 'a follow-up is not in the past'),
  ($$'phone', true, file_ids => array[test.file('carl', 'his.pdf')]$$, 'NOT_FOUND', 'a colleague''s upload cannot be attached'),
  ($$'phone', true, file_ids => array[test.file('cora', 'letter.pdf')]$$, 'CONFLICT', 'a file serves one note')
) t (args, code, rule);
select test.fails($$select app_public.log_contact(test.id('carl'), 'phone', true)$$, 'FORBIDDEN', 'staff are not logged');
select test.fails($$select app_public.delete_file(test.file('cora', 'letter.pdf'))$$, 'CONFLICT', 'an attachment stays');

-- Changes.
select app_public.edit_contact(test.note(), minutes => 45, file_ids => array[test.file('cora', 'lease.pdf')]) from generate_series(1, 2);
select results_eq($$select minutes, text, (select name from app_public.notes_files(n)) from app_public.notes n where id = test.note()$$,
  $$values (45, 'About school', 'lease.pdf')$$, 'an edit changes only what it gives');
select results_eq($$select minutes, (select name from app_public.note_revisions_files(r)) from app_public.note_revisions r$$,
  $$values (20, 'letter.pdf')$$, 'what it said, and its files, stay in one revision');
select is((app_public.edit_note(test.note(), 'About college')).minutes, 45, 'editing its words leaves it a contact');

select test.become('gia');
select test.fails($$select test.download(test.file('cora', 'lease.pdf'))$$, 'NOT_FOUND', 'its person cannot open an attachment');
select is(app_public.download_person_data() -> 'note_files', '[]', 'nor learn of it from their download');
select test.become('carl');
select is(test.download(test.file('cora', 'lease.pdf')), test.pdf_bytes(), 'a colleague can open it');
select is((select count(*)::int from app_public.access_log(test.id('gia'), test.id('carl'))), 1, 'which the person''s access log shows');
select is(test.due(true), '{}', 'the follow-up is not among his own');
select test.fails($$select app_public.edit_contact(test.note(), reached => false)$$, 'FORBIDDEN', 'he cannot change the contact');
select test.fails($$select app_public.move_note(test.note(), test.id('gus'))$$, 'FORBIDDEN', 'or move it');

-- The wrong person.
select test.become('cora');
select test.fails($$select app_public.move_note(test.note(), test.id('sol'))$$, 'NOT_FOUND', 'a note stays within its provider');
select app_public.move_note(test.note(), test.id('gus')) from generate_series(1, 2);
select results_eq($$select test.last('gia'), test.last('gus'), test.due()$$, $$select null::uuid, test.note(), array[test.id('gus')]$$,
  'a moved contact counts for the right person, and takes its follow-up along');
select results_eq($$select e.kind from app_public.events e, app_public.events_note(e) n where n.id = test.note()$$,
  $$values ('note_moved_here')$$, 'only their history shows its words');
select test.become('ada');
select ok(app_public.download_person_data(test.id('gia'))::text !~ 'About|lease|letter', 'the wrong person''s data keeps nothing of it');
select results_eq($$select jsonb_array_length(d -> 'note_files'), jsonb_array_length(d -> 'note_follow_ups'), d #>> '{notes, 0, minutes}'
  from app_public.download_person_data(test.id('gus')) d$$, $$values (2, 1, '45')$$, 'an admin''s copy of the right person''s has it all');
select ok(app_public.download_person_data(test.id('cora'))::text !~ 'lease|letter', 'and a copy of its writer''s has none of its files');

-- Follow-ups.
select app_public.change_follow_up(id, owner_id => test.id('carl')) from app_public.follow_ups;
select test.become('carl');
select results_eq($$select test.due(true), count(*)::int from app_public.notifications where topic = 'note_follow_up_assigned'$$,
  $$select array[test.id('gus')], 1$$, 'a follow-up can be handed to a colleague, who is told');
select app_public.complete_follow_up(id, 'Rang the college') from app_public.follow_ups;
select is(test.due(), '{}', 'it leaves Today when it is done');
select set_config('test.note', (app_public.add_note(test.id('gia'), 'Twice', follow_up_on => test.today())).id::text, true);
select app_public.add_note_follow_up(test.note(), test.today() + 1, 'Ring') from generate_series(1, 2);
select is(test.due(), array[test.id('gia'), test.id('gia')], 'a plain note has follow-ups too');
select is((app_public.edit_contact(test.note(), 'in_person', true)).id, test.note(), 'and can become a contact');
select is(test.last('gia'), test.note(), 'which then counts');
select app_public.retract_note(test.note()) from generate_series(1, 2);
select results_eq($$select test.last('gia'), test.due()$$, $$select null::uuid, '{}'::uuid[]$$, 'a retracted one neither counts nor is due');
select test.fails($$select app_public.add_note_follow_up(test.note(), test.today())$$, 'INVALID_TRANSITION', 'and takes no follow-up');

-- Merging, then erasure.
select test.merge('gia', 'gus');
select is((select minutes from app_public.notes where id = test.last('gia')), 45, 'contacts follow a merge');
select test.become('ada');
select app_public.erase_person(id, email) from app_public.people where id = test.id('gia');
select test.fails($$select app_public.edit_note(id, 'It was Gia') from app_public.notes$$, 'NOT_FOUND', 'what erasure leaves takes no words');
select test.become_owner();
select results_eq('select text, minutes from app_public.notes order by minutes', $$values ('', 45), ('', null)$$, 'erasure leaves only the counts');
select is_empty($$select id from app_public.files where owner_id = test.id('cora')
  union all select id from app_public.follow_ups union all select id from app_public.note_revisions$$, 'and no file, follow-up or revision');
