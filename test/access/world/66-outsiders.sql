-- gus and sol each have an outsider who was mailed a link.
select app_private.mint_request_token(q.id)
from app_public.tasks t, app_private.ask_outsider(t, 'survey', 'Otto', 'otto@example.org') q
where t.id in (test.task('gus'), test.task('sol'));
