select test.cast();
select test.add_applicant('ivy', '[{"title": "Screening", "blind": true}]');
select app_public.log_contact(test.id('ivy'), 'phone', true, file_ids => array[test.upload('cora')], follow_up_on => test.today());
select set_config('test.follow_up', id::text, true) from app_public.follow_ups;
select test.submit('ivy');

select test.become('carl');
select is_empty($$select id from app_public.notes union all select id from app_public.follow_ups union all select id from app_public.files
  union all select follow_up_id from app_public.overdue_items(kinds => '{follow_up}')$$, 'a blind reviewer sees no contact, file or follow-up');
select is((select coalesce(sum((r ->> 'contacts')::int), 0)::int from jsonb_array_elements((app_public.report_table('contacts')).rows) r), 0,
  'nor a count of them');
select test.fails($$select app_public.complete_follow_up(current_setting('test.follow_up')::uuid, 'Done')$$, 'NOT_FOUND', 'and cannot act on one');
select test.fails($$select app_public.move_note((app_public.add_note(test.id('gia'), 'Hello')).id, test.id('ivy'))$$, 'NOT_FOUND',
  'or move a note to the applicant');
select test.become('cora');
select test.fails($$select app_public.change_follow_up(current_setting('test.follow_up')::uuid, owner_id => test.id('carl'))$$, 'INVALID_INPUT',
  'nor can he be given one');
