-- The end of a ZIP archive, from the list of its entries on. Null if it has none.
create function app_private.zip_directory(content bytea) returns bytea
language plpgsql immutable as $$
declare
  v_start bigint;
begin
  -- The closing record has 22 bytes, and then a comment of up to 65,535.
  for v_at in reverse length(content) - 22 .. greatest(length(content) - 22 - 65535, 0) loop
    continue when substr(content, v_at + 1, 4) <> '\x504b0506';
    select sum(get_byte(content, v_at + 16 + n)::bigint << (8 * n)) into v_start from generate_series(0, 3) n;
    return substr(content, least(v_start, v_at)::integer + 1);
  end loop;
  return null;
end;
$$;

-- One of file_types, or null. Neither a file's name nor what its sender says of it counts.
create function app_private.content_type_of(content bytea) returns text
language plpgsql stable as $$
declare
  v_head text := encode(substr(content, 1, 64), 'hex');
  v_entries bytea;
begin
  if v_head like '504b0304%' then
    v_entries := app_private.zip_directory(content);
    return case
      when position('[Content_Types].xml' in v_entries) > 0 and position('word/document' in v_entries) > 0
        and position('vbaProject.bin' in v_entries) = 0
      then 'application/vnd.openxmlformats-officedocument.wordprocessingml.document' end;
  end if;
  return case
    -- "%PDF-", perhaps after a byte order mark or blank lines
    when v_head ~ '^(efbbbf)?(0a|0d|20)*255044462d' then 'application/pdf'
    when v_head like 'ffd8ff%' then 'image/jpeg'
    when v_head like '89504e470d0a1a0a%' then 'image/png'
    -- "RIFF", a length, "WEBP"
    when v_head ~ '^52494646.{8}57454250' then 'image/webp'
    -- A length, "ftyp", and among the brands "heic", "heix", "heim" or "heis"
    when v_head ~ '^.{8}66747970(.{8})*686569(63|78|6d|73)' then 'image/heic'
    -- An OLE container with a stream named "WordDocument", in UTF-16
    when v_head like 'd0cf11e0a1b11ae1%'
      and position('\x57006f007200640044006f00630075006d0065006e007400' in content) > 0
      then 'application/msword'
  end;
end;
$$;
