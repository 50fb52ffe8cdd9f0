create trigger never_changes before update of definition, as_written, code, version or delete on app_public.forms
for each row when (old.status <> 'draft') execute function app_private.refuse_change('A published form never changes.');

create trigger never_changes before update or delete on app_public.form_responses
for each row when (old.status = 'submitted')
  execute function app_private.refuse_change('A submitted response never changes.');

create trigger never_changes before update or delete on app_public.signatures
for each row execute function app_private.refuse_change('A signature never changes.');

create trigger reword_drafts after update of language on app_public.people
for each row when (old.language <> new.language) execute function app_private.reword_drafts();

create trigger never_changes before update or delete on app_hidden.protected_answers
for each row execute function app_private.refuse_change('A submitted response never changes.');
