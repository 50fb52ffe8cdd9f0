create function app_hidden.localize(text jsonb, language text, fallback text) returns text
language sql immutable parallel safe as $$
  select case jsonb_typeof($1)
    when 'string' then $1 #>> '{}'
    when 'object' then coalesce(
      $1 ->> language, $1 ->> split_part(language, '-', 1),
      $1 ->> fallback, $1 ->> split_part(fallback, '-', 1),
      $1 ->> 'en', jsonb_path_query_first($1, '$.*') #>> '{}')
  end;
$$;

comment on function app_hidden.localize is
  'A text (a string or a map by language) in the language, else the fallback, else English, else any.';
grant execute on function app_hidden.localize to hosthome_api;
