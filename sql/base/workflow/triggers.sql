create trigger never_changes before update of definition, role, version or delete on app_public.workflows
for each row execute function app_private.refuse_change('A published workflow never changes.');
