select test.become_owner();
insert into app_private.imported_answers (person_id, provider_id, form_code, answers)
values (test.id('gia'), test.provider(), 'survey', '{"remark": "Made up"}'), (test.id('sol'), test.provider('south'), 'survey', '{"remark": "Made up"}');
