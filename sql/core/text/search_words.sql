-- Text as it is searched: lower case, without accents, and only letters and digits.
create function app_hidden.search_words(text text) returns text
language sql stable security definer set search_path = '' as $$
  select btrim(regexp_replace(lower(app_private.unaccent(app_private.fold_text(left(text, 500)))),
    '[^a-z0-9\u00c0-\U0010ffff]+', ' ', 'g'));
$$;

grant execute on function app_hidden.search_words to hosthome_api;
