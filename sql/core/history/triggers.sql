create trigger append_only before update or delete on app_public.events
for each row execute function app_private.refuse_change('The history is append-only.');
