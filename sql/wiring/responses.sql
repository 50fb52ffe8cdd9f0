-- A task is getting its first draft. Gives the answers to start with, which win over the form's own prefill.
create function app_private.on_first_draft(task app_public.tasks) returns jsonb
language sql volatile as $$
  select app_private.take_imported_answers(task);
$$;

-- A task's form has been submitted. The review completes the task, at once if it has no levels.
create function app_private.on_form_submitted(task app_public.tasks) returns void
language sql volatile as $$
  select app_private.open_level(task, 1);
$$;
