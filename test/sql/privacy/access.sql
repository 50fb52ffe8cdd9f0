select test.cast(test.program_asking('[
  {"ref": "health", "type": "short_text", "title": "Health", "restricted": true}, {"ref": "scan", "type": "file", "title": "Scan"}]'));
select test.submit('gia', answers => jsonb_build_object('health', 'Asthma', 'scan', test.upload('gia'))), test.submit('gus', answers => '{"health": "Hay fever"}');
select test.become('cora');
select app_public.add_note(test.id('gia'), 'Between staff'), test.download(test.file('gia', 'scan.pdf'));

select test.become('gia');
select results_eq(
  $$select d #>> '{person, email}', d #>> '{form_responses, 0, answers, health}', d #>> '{files, 0, name}', jsonb_array_length(d -> 'tasks'),
    d::text ~ 'Between staff|Hay fever' from app_public.download_person_data() d$$,
  $$values ('gia@example.org', 'Asthma', 'scan.pdf', 5, false)$$, 'a person downloads their own data, and nothing of staff''s or another''s');
select test.become('ada');
select is(app_public.download_person_data(test.id('gia')) #>> '{notes, 0, text}', 'Between staff', 'an admin''s copy has the notes too');

select results_eq('select kind, actor_id from app_public.access_log(test.id(''gia''))',
  $$values ('data_downloaded', test.id('ada')), ('data_downloaded', test.id('gia')), ('file_opened', test.id('cora'))$$,
  'the log shows who opened whose files and data');
select results_eq('select person_id from app_public.access_log(actor_id => test.id(''cora''))', array[test.id('gia')], 'also by who looked');

select test.skip_to('gus', 'vetting');
select app_public.record_check(test.task('gus', 'vetting'), 'passed', file_ids => array[test.upload('cora', 'report.pdf')]);
select test.become(h), test.download(test.file('cora', 'report.pdf')) from unnest('{cora, carl}'::text[]) h;
select results_eq('select actor_id from app_public.access_log(test.id(''gus''))', array[test.id('carl'), test.id('cora')],
  'a check''s evidence is logged under the person checked, whoever uploaded it');
