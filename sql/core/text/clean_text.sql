-- Free text as it is stored: tidied, and null when blank.
create function app_private.clean_text(value text, label text, max_length integer default 20000) returns text
language plpgsql stable as $$
begin
  if length(value) > max_length then
    perform app_hidden.fail('LIMIT_EXCEEDED', format('The %s may have at most %s characters.', label, max_length));
  end if;
  return nullif(app_private.tidy_text(value), '');
end;
$$;

create function app_private.required_text(value text, label text, max_length integer default 20000) returns text
language plpgsql stable as $$
declare
  v_text text := app_private.clean_text(value, label, max_length);
begin
  if v_text is null then
    perform app_hidden.fail('INVALID_INPUT', format('The %s is missing.', label));
  end if;
  return v_text;
end;
$$;

-- A name goes into mail headers and lists, so it is one line.
create function app_private.required_name(value text) returns text
language sql stable as $$
  select app_private.required_text(
    regexp_replace(app_private.plain_characters(value), '[[:space:]]+', ' ', 'g'), 'name', 200);
$$;
