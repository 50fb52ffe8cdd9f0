-- A WebP is its own length and a run of chunks, each a type, a length, and data padded to an even length.
create function app_private.bare_webp(content bytea) returns bytea
language plpgsql stable as $$
declare
  v_end bigint := 8 + app_private.number_at(content, 4, 4, true);
  v_parts bytea[] := array['WEBP'::bytea];
  v_at integer := 12;
  v_type bytea;
  v_body bytea;
begin
  while v_at < v_end loop
    v_type := app_private.bytes_at(content, v_at, 4);
    v_body := app_private.bytes_at(content, v_at + 8, app_private.number_at(content, v_at + 4, 4, true));
    v_at := v_at + 8 + length(v_body) + length(v_body) % 2;
    v_body := case v_type
      when 'EXIF' then coalesce(app_private.bare_exif(v_body), v_body)
      when 'XMP ' then app_private.bare_xmp(v_body)
      when 'C2PA' then null
      else v_body
    end;
    v_parts := array_append(v_parts,
      v_type || app_private.little_endian(length(v_body)) || v_body || substr('\x00'::bytea, 1, length(v_body) % 2));
    if cardinality(v_parts) > 5000 then
      return app_private.without_metadata(content);
    end if;
  end loop;
  v_body := app_private.joined_bytes(v_parts);
  return 'RIFF'::bytea || app_private.little_endian(length(v_body)) || v_body;
end;
$$;
