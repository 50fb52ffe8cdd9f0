-- ada typed hana's submission and in gus's draft, and sam in sol's. gus has since withdrawn his permission.
insert into app_hidden.response_typists (response_id, provider_id, typist_id, typed)
select r.id, r.provider_id, test.id(t.staff), '{}'
from (values ('hana', 'ada'), ('gus', 'ada'), ('sol', 'sam')) t (handle, staff)
join app_public.form_responses r on r.id = test.response(t.handle);

insert into app_private.signing_grants (task_id, provider_id, witness_id, token_hash, revision)
values (test.task('gus'), test.provider(), test.id('ada'), app_private.hash_secret('an old grant'), 0);
