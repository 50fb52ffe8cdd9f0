-- Without control characters and what only steers layout: direction marks, soft hyphens, zero-width spaces, fillers.
-- Joiners and variation selectors are part of how names and emoji are spelled, so they stay.
create function app_private.without_invisibles(value text) returns text
language sql immutable as $$
  select regexp_replace(value,
    '[\u0001-\u0008\u000e-\u001f\u007f-\u0084\u0086-\u009f\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u206f'
    '\u3164\ufeff\uffa0\ufff9-\ufffc]', '', 'g');
$$;

-- The same text to the eye, with one kind each of line break, space and hyphen. Long dashes are punctuation, and stay.
create function app_private.plain_characters(value text) returns text
language plpgsql immutable strict as $$
begin
  value := regexp_replace(app_private.without_invisibles(value), '\r\n|[\r\f\u000b\u0085\u2028\u2029]', E'\n', 'g');
  value := regexp_replace(value, '[\u00a0\u1680\u2000-\u200a\u202f\u205f\u2800\u3000]', ' ', 'g');
  value := translate(value, E'\u2010\u2011', '--');
  -- A joiner at the edge of a word joins nothing, except that Arabic and Indic scripts end some words with one.
  return regexp_replace(value,
    '(^|[ \t\n])[\u200c\u200d]+|([^\u0600-\u0dff\u200c\u200d])[\u200c\u200d]+(?=[ \t\n]|$)', '\1\2', 'g');
end;
$$;

create function app_private.tidy_text(value text) returns text
language plpgsql immutable strict as $$
begin
  if value ~ '[^ -~\t\n]' then
    value := normalize(app_private.plain_characters(value), nfc);
  end if;
  return btrim(value, E' \t\n');
end;
$$;

comment on function app_private.tidy_text is
  'The clean-up of all typed or pasted text but passwords: plain characters, NFC, and trimmed.';
