-- A PNG is a run of chunks, each a length, a type, data and a checksum.
create function app_private.bare_png(content bytea) returns bytea
language plpgsql stable as $$
declare
  v_parts bytea[] := array[substr(content, 1, 8)];
  v_at integer := 8;
  v_rewritten integer := 0;
  v_chunk bytea;
  v_type text;
  v_keyword text;
  v_new bytea;
begin
  for v_step in 1 .. 50000 loop
    exit when v_at = length(content) or v_rewritten > 100;
    v_chunk := app_private.bytes_at(content, v_at, app_private.number_at(content, v_at, 4) + 12);
    v_at := v_at + length(v_chunk);
    v_type := encode(substr(v_chunk, 5, 4), 'escape');
    v_keyword := case when v_type in ('tEXt', 'zTXt', 'iTXt')
      then split_part(encode(substr(v_chunk, 9, 80), 'escape'), '\000', 1) end;
    v_new := case
      when v_type = 'eXIf' then 'eXIf'::bytea || app_private.bare_exif(substr(v_chunk, 9, length(v_chunk) - 12))
      when v_keyword = 'XML:com.adobe.xmp'
        then 'iTXtXML:com.adobe.xmp\000\000\000\000\000'::bytea || app_private.bare_xmp(v_chunk)
    end;
    if v_new is not null then
      v_chunk := int4send(length(v_new) - 4) || v_new || app_private.crc32(v_new);
      v_rewritten := v_rewritten + 1;
    -- Converters copy metadata into texts and into chunks of their own.
    elsif v_keyword ~* 'profile|exif|xmp|gps|location' or v_type in ('exIf', 'zxIf', 'zXIf', 'caBX') then
      continue;
    end if;
    v_parts := array_append(v_parts, v_chunk);
    if v_type = 'IEND' then
      return app_private.joined_bytes(v_parts);
    end if;
  end loop;
  return app_private.joined_bytes(v_parts) || app_private.without_metadata(substr(content, v_at + 1));
end;
$$;
