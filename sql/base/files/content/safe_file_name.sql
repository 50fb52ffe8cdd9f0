-- No folders, nothing invisible or reordering, nothing that a file system refuses, and the real type's extension.
create function app_private.safe_file_name(name text, content_type text) returns text
language plpgsql stable as $$
declare
  v_extensions text[] := (
    select t.extensions from app_private.file_types t where t.content_type = safe_file_name.content_type);
  v_name text := regexp_replace(normalize(coalesce(name, '')), '^.*[/\\]', '');
  v_extension text;
begin
  v_name := regexp_replace(v_name, '[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]', '', 'g');
  v_name := rtrim(regexp_replace(v_name, '[[:space:]\u0001-\u001f\u007f-\u009f\u2028\u2029<>:"|?*]+', ' ', 'g'), ' .');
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
