select test.cast(jsonb_set(test.program_asking('[
  {"ref": "scan", "type": "file", "title": "Scan", "accept": ["pdf", "word"], "max": 2},
  {"ref": "health", "type": "file", "title": "Health", "restricted": true},
  {"ref": "more", "type": "yes_no", "title": "More?"},
  {"ref": "extra", "type": "file", "title": "Extra", "visibleIf": {"field": "more", "op": "eq", "value": true}},
  {"ref": "pets", "type": "repeat", "title": "Pets", "fields": [{"ref": "photo", "type": "file", "title": "Photo", "accept": ["png"]}]},
  {"ref": "sign", "type": "signature", "title": "Sign"}]'),
  '{forms, 1, sections, 0, fields}', '[
  {"ref": "again", "type": "file", "title": "Again", "prefill": {"form": "intake", "field": "scan"}},
  {"ref": "picture", "type": "file", "title": "Picture", "accept": ["png"], "prefill": {"form": "intake", "field": "scan"}}]'));

create function pg_temp.save(answers jsonb) returns app_public.form_responses language sql
as $$ select app_public.save_form_response(test.task('gia'), answers) $$;
create function pg_temp.answer(ref text, name text, handle text default 'gia') returns jsonb language sql
as $$ select jsonb_build_object(ref, jsonb_build_array(test.file(handle, name))) $$;
create function pg_temp.files(response_id uuid) returns text language sql as $$
  select string_agg(f.name, ' ' order by f.name) from app_public.form_responses r, app_public.form_responses_files(r) f where r.id = response_id
$$;
grant execute on function pg_temp.save, pg_temp.answer, pg_temp.files to hosthome_api;

select test.upload('gus', 'his.pdf'), test.upload('gia', 'scan.pdf'), test.upload('gia', 'health.pdf'),
  test.upload('gia', 'extra.pdf'), test.upload('gia', 'cat.png', test.png_bytes()), app_public.begin_upload('half');

select throws_ok(format('select pg_temp.save(%L)', answers), test.state('NOT_FOUND'), 'You have no such upload. Upload the file again.', what || ' is refused')
from (values
  (pg_temp.answer('scan', 'his.pdf', 'gus'), 'another person''s upload'),
  (jsonb_build_object('scan', gen_random_uuid()), 'an unknown id'),
  (pg_temp.answer('scan', 'half'), 'an unfinished upload'),
  (jsonb_build_object('scan', array['junk', upper(test.file('gus', 'his.pdf')::text)]), 'another''s upload in an invalid answer'),
  (jsonb_build_object('pets', array[pg_temp.answer('photo', 'his.pdf', 'gus')]), 'another''s upload in a repeat')) c (answers, what);

select is((pg_temp.save(pg_temp.answer('scan', 'cat.png'))).problems,
  array[('scan', 'INVALID_FILE', 'Upload a file of one of these types: PDF, Word.')::app_public.problem], 'a type that is not accepted is a problem');
select is((pg_temp.save('{"more": true}')).problems[1].path, 'scan', 'the problem outlasts other saves');
select is((pg_temp.save(pg_temp.answer('scan', 'cat.png'))).problems[1].path, 'scan', 'and sending the same file again');
select is((pg_temp.save(pg_temp.answer('scan', 'scan.pdf') || jsonb_build_object('pets', array['{}', pg_temp.answer('photo', 'scan.pdf')]))).problems[1].path,
  'pets[1].photo', 'a cell has its own problem');
select is(pg_temp.files(test.response('gia')), 'scan.pdf', 'a replaced file is detached');
select pg_temp.save(pg_temp.answer('health', 'health.pdf') || pg_temp.answer('extra', 'extra.pdf')
  || jsonb_build_object('pets', array[pg_temp.answer('photo', 'cat.png')]) || '{"more": false, "sign": {"agreed": true, "name": "Gia"}}');
select is(pg_temp.files(test.response('gia')), 'cat.png extra.pdf health.pdf scan.pdf', 'a draft keeps the file of a hidden field');
select test.fails($$select app_public.delete_file(test.file('gia', 'scan.pdf'))$$, 'CONFLICT', 'an attached file cannot be deleted');

select test.become('cora');
select test.fails($$select test.download(test.file('gia', 'scan.pdf'))$$, 'NOT_FOUND', 'staff cannot open a draft''s file');
select test.submit('gia', answers => '{}'), test.become('cora');
select is(pg_temp.files(test.response('gia')), 'cat.png health.pdf scan.pdf', 'a submission leaves out the file of a hidden field');
select is_empty('select from app_hidden.file_chunks', 'no byte can be read without opening the file');
select is(test.download(test.file('gia', 'health.pdf')), test.pdf_bytes(), 'her coordinator downloads a restricted file');
select test.become('gia'), test.download(test.file('gia', 'scan.pdf')), test.become('carl');
select is(test.count_events('gia', 'file_opened'), 1, 'an opening by staff is recorded, and the owner''s is not');
select is(pg_temp.files(test.response('gia')), 'cat.png scan.pdf', 'other staff do not see a restricted file');
select test.fails($$select test.download(test.file('gia', 'health.pdf'))$$, 'NOT_FOUND', 'nor can they open it');
select test.download(test.file('gia', 'scan.pdf')), test.become_owner();
create policy blind on app_public.form_responses as restrictive to hosthome_api using (false);
select test.become('carl');
select is_empty('select from app_public.files union all select from app_hidden.file_chunks', 'whatever hides a response hides its files, even opened ones');
select test.become_owner();
drop policy blind on app_public.form_responses;

select test.become('cora');
select ok(app_public.verify_signature(test.signature('gia')), 'a signature over files verifies');
select test.become_owner();
alter table app_hidden.file_chunks disable trigger never_changes;
alter table app_public.files disable trigger never_changes;
update app_hidden.file_chunks set bytes = 'forged' where file_id = test.file('gia', 'scan.pdf');
select test.become('cora');
select ok(not app_public.verify_signature(test.signature('gia')), 'changed bytes break the signature');
select test.become_owner();
update app_public.files set sha256 = encode(sha256('forged'), 'hex') where id = test.file('gia', 'scan.pdf');
select test.become('cora');
select ok(not app_public.verify_signature(test.signature('gia')), 'so do changed bytes with a matching hash');

select app_public.clone_form(test.task('gia')), test.become('gia');
select is(pg_temp.files(test.response('gia')), 'cat.png health.pdf scan.pdf', 'a cloned draft carries the files');
select test.submit('gia', answers => '{"pets": null}'), test.approve('gia'), test.complete('gia', 'interview'), test.complete('gia', 'training'), test.become('gia');
select results_eq($$select p.path from app_public.save_form_response(test.task('gia', 'survey'), '{}') r, unnest(r.problems) p$$,
  $$values ('picture')$$, 'a prefilled file is judged by its new field');
select is(pg_temp.files(test.response('gia', 'survey')), 'scan.pdf', 'and is attached');

select test.become_owner();
create function pg_temp.after(passed interval) returns text language sql as $$
  update app_public.files set unattached_since = unattached_since - passed;
  select app_private.clean_up();
  select string_agg(name, ' ' order by name) from app_public.files;
$$;
select is(pg_temp.after('23 hours'), 'cat.png extra.pdf health.pdf his.pdf scan.pdf', 'the clean-up soon removes an unfinished upload');
select is(pg_temp.after('2 hours'), 'cat.png extra.pdf health.pdf scan.pdf', 'an upload never attached goes after a day');
select is(pg_temp.after('23 hours'), 'cat.png health.pdf scan.pdf', 'a detached one goes a day after it came loose');
delete from app_public.people where id = test.id('gia');
select is_empty('select from app_hidden.file_chunks', 'files go with their owner');
