create function app_private.file_content(file_id uuid) returns bytea
language sql stable as $$
  select string_agg(c.bytes, '' order by c.position) from app_hidden.file_chunks c
  where c.file_id = file_content.file_id;
$$;

-- Adds bytes to the end of a file. However they arrive, a chunk is small enough to be streamed.
create function app_private.add_chunks(file app_public.files, bytes bytea) returns void
language plpgsql volatile as $$
declare
  v_chunk_size constant integer := 256 * 1024;
  v_next integer := (select count(*) from app_hidden.file_chunks c where c.file_id = file.id);
begin
  -- Tiny pieces would take far more room than the quota counts.
  if v_next >= 1000 then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'A file may be sent in at most 1,000 pieces.');
  end if;
  insert into app_hidden.file_chunks (file_id, provider_id, position, bytes)
  select file.id, file.provider_id, v_next + start / v_chunk_size, substr(bytes, start + 1, v_chunk_size)
  from generate_series(0, length(bytes) - 1, v_chunk_size) start;
  update app_public.files set size = size + length(bytes) where id = file.id;
end;
$$;
