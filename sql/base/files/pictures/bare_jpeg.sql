-- A JPEG is a run of segments, each 0xFF, a marker and a length, and then the picture's data.
create function app_private.bare_jpeg(content bytea) returns bytea
language plpgsql stable as $$
declare
  v_xmp_label constant bytea := 'http://ns.adobe.com/xap/1.0/\000';
  v_parts bytea[] := array[substr(content, 1, 2)];
  v_at integer := 2;
  v_marker integer;
  v_body bytea;
  v_rest bytea;
begin
  for v_step in 1 .. 10000 loop
    exit when get_byte(content, v_at) <> 255;
    v_marker := get_byte(content, v_at + 1);
    exit when v_marker = 218; -- The start of the data.
    if v_marker = 255 then -- Padding.
      v_at := v_at + 1;
      continue;
    end if;
    v_body := app_private.bytes_at(content, v_at + 4, app_private.number_at(content, v_at + 2, 2) - 2);
    v_at := v_at + 4 + length(v_body);
    v_body := case
      when v_marker = 225 and substr(v_body, 1, 4) = 'Exif'
        then coalesce('Exif\000\000'::bytea || app_private.bare_exif(v_body), v_body)
      when v_marker = 225 and substr(v_body, 1, 29) = v_xmp_label then v_xmp_label || app_private.bare_xmp(v_body)
      -- Of the other applications' segments, only JFIF, the colour profile and Adobe's colour transform draw anything.
      when v_marker not between 225 and 239 or v_marker = 238 or substr(v_body, 1, 11) = 'ICC_PROFILE' then v_body
    end;
    v_parts := array_append(v_parts,
      set_byte('\xff00', 1, v_marker) || substr(int4send(length(v_body) + 2), 3) || v_body);
  end loop;

  v_rest := substr(content, v_at + 1);
  if substr(v_rest, 1, 2) = '\xffda' then
    -- After the end marker, phones add further pictures and a film, each with a location of its own.
    v_rest := substr(v_rest, 1, coalesce(nullif(position('\xffd9' in v_rest), 0) + 1, length(v_rest)));
    if position('\xffe1' in v_rest) = 0 and position('\xffed' in v_rest) = 0 then
      return app_private.joined_bytes(v_parts) || v_rest;
    end if;
  end if;
  return app_private.joined_bytes(v_parts) || app_private.without_metadata(v_rest);
end;
$$;
