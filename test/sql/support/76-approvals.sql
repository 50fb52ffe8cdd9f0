-- A host workflow of these tasks, an approval and matching.
create function test.approval_workflow(tasks jsonb) returns jsonb language sql as $$
  select jsonb_set(test.matching_program() #> '{workflows, 1}', '{groups, 0, tasks}',
    tasks || '{"ref": "approval", "kind": "approval", "title": "Approval"}');
$$;

create function test.file_version(handle text) returns text language sql stable security definer
as $$ select app_private.file_version(t) from app_public.tasks t where t.id = test.task(handle, 'approval') $$;

-- Acts through the API, and leaves the test as the approver.
create function test.give_approval(handle text, approver text default 'carl') returns void language sql as $$
  select test.become(approver);
  select app_public.decide_approval(test.task(handle, 'approval'), 'approve', test.file_version(handle));
$$;
