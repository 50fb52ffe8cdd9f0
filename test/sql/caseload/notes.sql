select test.cast();
select test.become('cora');

select set_config('test.note', (app_public.add_note(test.id('gia'), ' Called today ')).id::text, true);
select is((app_public.add_note(test.id('gia'), 'Called today')).id::text, current_setting('test.note'), 'a retry adds no second note');
select test.fails($$select app_public.add_note(test.id('gia'), ' ')$$, 'INVALID_INPUT', 'a note has words');
select app_public.edit_note(current_setting('test.note')::uuid, 'Called on Monday');
select is((select (app_public.events_note(e)).text from app_public.events e where person_id = test.id('gia') order by created_at desc limit 1),
  'Called on Monday', 'the timeline carries the note as it now stands');

select test.become('carl');
select test.fails($$select app_public.edit_note(current_setting('test.note')::uuid, 'Mine')$$, 'FORBIDDEN', 'a colleague cannot change a note');
select test.become('ada');
select is((app_public.retract_note(current_setting('test.note')::uuid)).text, null, 'an admin can retract it');
select results_eq('select editor_id, text from app_public.note_revisions order by created_at',
  $$values (test.id('cora'), 'Called today'), (test.id('ada'), 'Called on Monday')$$, 'every earlier wording stays, with who changed it');
select test.fails($$select app_public.edit_note(current_setting('test.note')::uuid, 'Again')$$, 'INVALID_TRANSITION', 'a retracted note stays so');
