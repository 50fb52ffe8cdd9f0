-- No folders, nothing invisible or reordering, nothing that a file system refuses, and the real type's extension.
create function app_private.safe_file_name(name text, content_type text) returns text
language plpgsql stable as $$
declare
  v_extensions text[] := (
    select t.extensions from app_private.file_types t where t.content_type = safe_file_name.content_type);
  v_name text := app_private.tidy_text(coalesce(name, ''));
  v_extension text;
begin
  -- Only what starts like a path, or climbs out of a folder, has folders. Other slashes belong to the name.
  if v_name ~ '^([A-Za-z]:)?\\' then
    v_name := regexp_replace(v_name, '^.*\\', '');
  end if;
  if v_name ~ '^([A-Za-z]+:|[.~])?[/\\]|(^|[/\\])\.\.[/\\]' then
    v_name := regexp_replace(v_name, '^.*[/\\]', '');
  end if;
  v_name := translate(v_name, '/\', '--');
  v_name := rtrim(regexp_replace(v_name, '[[:space:]<>:"|?*]+', ' ', 'g'), ' .');
  v_extension := lower(substring(v_name from '\.([^.]+)$') collate "C");
  if v_extension = any (v_extensions) then
    v_name := left(v_name, -length(v_extension) - 1);
  else
    v_extension := v_extensions[1];
  end if;
  v_name := btrim(left(ltrim(v_name, ' .-'), 100), ' .');
  -- File systems count bytes, and allow 255.
  while octet_length(v_name) > 240 loop
    v_name := left(v_name, -1);
  end loop;
  -- Windows takes these for devices.
  v_name := regexp_replace(v_name, '^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)', '_\1', 'i');
  return coalesce(nullif(v_name, ''), 'file') || '.' || v_extension;
end;
$$;
