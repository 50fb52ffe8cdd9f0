create trigger never_changes before update of name, content_type, size, sha256 on app_public.files
for each row when (old.sha256 is not null) execute function app_private.refuse_change('A file never changes.');

create trigger never_changes before update or delete on app_hidden.file_chunks
for each row when (app_private.is_sealed(old.file_id))
execute function app_private.refuse_change('A file never changes.');
