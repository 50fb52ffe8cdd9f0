-- A file without the place where it was taken. The picture's own data is copied, never decoded.
create function app_private.without_location(content bytea, content_type text) returns bytea
language plpgsql stable as $$
begin
  return case content_type
    when 'image/jpeg' then app_private.bare_jpeg(content)
    when 'image/png' then app_private.bare_png(content)
    when 'image/webp' then app_private.bare_webp(content)
    when 'image/heic' then app_private.bare_heic(content)
    else content
  end;
exception when array_subscript_error or numeric_value_out_of_range then
  return app_private.without_metadata(content);
end;
$$;
