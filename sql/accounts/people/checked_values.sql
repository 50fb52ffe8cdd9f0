create function app_private.fold_email(email text) returns text
language sql stable as $$
  select lower(normalize(app_private.trim_text(left(email, 1000)), nfc));
$$;

create function app_private.required_email(email text) returns text
language plpgsql stable as $$
declare
  v_email text := app_private.normalize_email_answer(app_private.fold_email(email)) ->> 'value';
begin
  if v_email is null then
    perform app_hidden.fail('INVALID_INPUT', 'The email address must look like name@example.org.');
  end if;
  return v_email;
end;
$$;

-- Null when blank.
create function app_private.checked_phone(phone text, locale jsonb) returns text
language plpgsql stable as $$
declare
  v_verdict jsonb := app_private.normalize_phone(app_private.clean_text(phone, 'phone number', 100), locale);
begin
  if v_verdict ? 'flaw' then
    perform app_hidden.fail('INVALID_INPUT', 'The phone number must be whole, with its area code.');
  end if;
  return v_verdict ->> 'value';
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
