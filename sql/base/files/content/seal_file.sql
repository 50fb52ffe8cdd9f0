-- Judges a file whose bytes are all there. From now on it can be read, and never changes.
create function app_private.seal_file(file_id uuid) returns app_public.files
language plpgsql volatile as $$
declare
  v_content bytea := app_private.file_content(file_id);
  v_type text := app_private.content_type_of(v_content);
  v_bare bytea;
  v_file app_public.files;
begin
  if v_content is null then
    perform app_hidden.fail('INVALID_INPUT', 'The file is empty.');
  elsif v_type is null then
    perform app_hidden.fail('INVALID_INPUT',
      'The file must be a PDF, a Word document, or a JPEG, PNG, HEIC or WebP picture.');
  end if;

  v_bare := app_private.without_location(v_content, v_type);
  if v_bare <> v_content then
    delete from app_hidden.file_chunks c where c.file_id = seal_file.file_id;
    update app_public.files f set size = 0 where f.id = file_id returning * into v_file;
    perform app_private.add_chunks(v_file, v_bare);
  end if;

  update app_public.files f set
    content_type = v_type, sha256 = encode(sha256(v_bare), 'hex'), name = app_private.safe_file_name(f.name, v_type)
  where f.id = file_id
  returning * into v_file;
  return v_file;
end;
$$;

create function app_private.is_sealed(file_id uuid) returns boolean
language sql stable as $$
  select exists (select from app_public.files f where f.id = file_id and f.sha256 is not null);
$$;
