create function app_private.key_path(path text, key text) returns text
language sql immutable as $$
  select case when path <> '' then path || '.' || key else key end;
$$;

comment on function app_private.key_path is 'The path of a key of the object at a path. The root''s path is empty.';
