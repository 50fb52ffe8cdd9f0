create function app_private.fold_email(email text) returns text
language sql immutable as $$
  select lower(normalize(btrim(email, E' \t\r\n\u00a0'), nfc));
$$;

create function app_private.required_email(email text) returns text
language plpgsql stable as $$
declare
  v_email text := app_private.fold_email(email);
begin
  if v_email is null or length(v_email) > 254
    or v_email !~ '^[^][@[:space:][:cntrl:]<>(),;:"\\]+@([[:alnum:]-]+\.)+[[:alnum:]-]{2,}$' then
    perform app_hidden.fail('INVALID_INPUT', 'The email address must look like name@example.org.');
  end if;
  return v_email;
end;
$$;

create function app_private.checked_language(language text) returns text
language plpgsql stable as $$
begin
  if language !~ '^[a-z]{2,3}(-[A-Za-z0-9]{2,8})?$' then
    perform app_hidden.fail('INVALID_INPUT', 'The language must be a code such as en or es.');
  end if;
  return language;
end;
$$;
