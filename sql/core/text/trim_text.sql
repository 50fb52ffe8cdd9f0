create function app_private.trim_text(value text) returns text
language sql immutable as $$
  select btrim(value, E' \t\n\r\f\u000b\u00a0\u2002\u2003\u2007\u2009\u200b\u202f\u3000\ufeff');
$$;

comment on function app_private.trim_text is
  'Trims white space, including the invisible kinds that come with pasted text.';
