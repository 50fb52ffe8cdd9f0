select test.cast(test.program_asking('[{"ref": "story", "type": "long_text", "title": "Story"}, {"ref": "ssn", "type": "ssn", "title": "Number"}]'));
select test.become('cora');
select app_public.create_people(array[('al@example.org', 'Al', null, null, null, null, answers)::app_public.new_person], 'update', form, invite => true)
from (values ('intake', '{"story": "A made-up story", "ssn": "000121234"}'::jsonb), ('survey', '{"remark": "For later"}')) v (form, answers);
select set_config('test.al', id::text, true) from app_public.people where email = 'al@example.org';

select test.become('ada');
select is(app_public.download_person_data(current_setting('test.al')::uuid) -> 'imported_answers',
  '{"intake": {"story": "A made-up story", "ssn": "***-**-1234"}, "survey": {"remark": "For later"}}',
  'the data of someone who has yet to join has their imported answers, masked as a submission''s are');
select app_public.accept_invitation(test.mailed_token('al@example.org'), 'a made-up passphrase');
select is(app_public.download_person_data() -> 'imported_answers', '{"survey": {"remark": "For later"}}',
  'once they have joined, it has those whose task has yet to open');
