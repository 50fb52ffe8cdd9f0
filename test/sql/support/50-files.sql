create function test.pdf_bytes() returns bytea language sql as $$ select convert_to('%PDF-1.7 made up', 'utf8') $$;
create function test.png_bytes() returns bytea language sql as $$ select '\x89504e470d0a1a0a00'::bytea $$;

-- The id of a person's file, by its name.
create function test.file(handle text, name text) returns uuid language sql stable security definer
as $$ select f.id from app_public.files f where f.owner_id = test.id(handle) and f.name = file.name $$;

-- These act through the API. Uploading leaves the test as the person.
create function test.upload(handle text, name text default 'scan.pdf', bytes bytea default test.pdf_bytes()) returns uuid
language plpgsql as $$
declare
  v_id uuid;
begin
  perform test.become(handle);
  v_id := app_public.begin_upload(name);
  perform app_public.append_upload(v_id, bytes);
  return (app_public.finish_upload(v_id)).id;
end;
$$;

create function test.download(file_id uuid) returns bytea language sql as $$
  select app_public.open_file(file_id);
  select string_agg(c.bytes, '' order by c.position) from app_hidden.file_chunks c where c.file_id = download.file_id;
$$;
