-- hana's submission has an open and a restricted file, and gus's draft has one. gia has a loose upload
-- and an unfinished one. The world's form asks for no files, so they are attached directly.
select test.upload('hana', 'open.pdf'), test.upload('hana', 'restricted.pdf'), test.upload('gus', 'draft.pdf'),
  test.upload('sol', 'south.pdf'), test.upload('gia', 'loose.pdf');
select app_public.append_upload(app_public.begin_upload('unfinished'), test.pdf_bytes());

select test.become_owner();
insert into app_hidden.response_files (response_id, provider_id, file_id, restricted)
select test.response(p.handle), f.provider_id, f.id, f.name = 'restricted.pdf'
from app_public.files f join test.people p on p.id = f.owner_id where p.handle in ('hana', 'gus', 'sol');

select test.become('sol'), app_public.open_file(test.file('sol', 'south.pdf'));
select test.become('cora'), app_public.open_file(test.file('hana', 'restricted.pdf'));
-- carl claims an opening of a file that he cannot see.
select test.become('carl'), app_public.open_file(test.file('hana', 'open.pdf')), app_hidden.note_opening(test.file('hana', 'restricted.pdf'));
