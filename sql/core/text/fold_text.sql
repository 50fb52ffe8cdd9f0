create function app_private.fold_text(value text) returns text
language sql immutable as $$
  select lower(regexp_replace(normalize(app_private.tidy_digits(value), nfd), '[\u0300-\u036f]', '', 'g'));
$$;

comment on function app_private.fold_text is
  'Text without case and accents, for recognising a word however it was typed.';
