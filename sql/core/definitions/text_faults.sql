create function app_private.text_faults(value jsonb, path text) returns setof app_public.definition_fault
language plpgsql stable as $$
begin
  if jsonb_typeof(value) = 'string' then
    if app_private.trim_text(value #>> '{}') = '' then
      return next (path, 'Must not be blank.'::text);
    end if;
  elsif jsonb_typeof(value) = 'object' and value <> '{}' then
    return query
    select app_private.key_path(path, t.key), m.message
    from jsonb_each(text_faults.value) t
    cross join lateral (
      select case
        when t.key !~ '^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$' then 'Not a language code such as "en" or "es-MX".'
        when jsonb_typeof(t.value) <> 'string' then 'Must be a string.'
        when app_private.trim_text(t.value #>> '{}') = '' then 'Must not be blank.'
      end
    ) m (message)
    where m.message is not null;
  elsif value is not null then
    return next (path, 'Must be a string, or a map of strings by language.'::text);
  end if;
end;
$$;

comment on function app_private.text_faults is
  'The faults of a text: a string or a map by language. An absent one has none.';
