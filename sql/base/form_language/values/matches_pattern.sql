create function app_private.matches_pattern(value text, pattern text) returns boolean
language sql immutable as $$
  select value ~ ('^(?:' || pattern || ')$');
$$;

comment on function app_private.matches_pattern is 'Whether the whole text matches a pattern.';
