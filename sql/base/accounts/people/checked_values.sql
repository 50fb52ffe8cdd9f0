-- An address as it is stored. Release 0.1.0 kept a few invisible characters, and such an account is still found.
create function app_private.fold_email(email text) returns text
language plpgsql stable strict as $$
declare
  v_tidy text := lower(app_private.tidy_code(left(email, 1000)));
  v_typed text := lower(normalize(app_private.trim_text(left(email, 1000)), nfc));
begin
  if v_typed <> v_tidy and exists (select from app_public.people p where p.email = v_typed) then
    return v_typed;
  end if;
  return v_tidy;
end;
$$;

create function app_private.required_email(email text) returns text
language plpgsql stable as $$
declare
  v_email text := app_private.fold_email(email);
begin
  if app_private.is_email_address(v_email) is not true then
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
  if v_verdict #>> '{flaw, reason}' = 'phone_extension' then
    perform app_hidden.fail('INVALID_INPUT',
      format('The phone number must be without its extension (%s).', v_verdict #>> '{flaw, bound}'));
  elsif v_verdict ? 'flaw' then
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

-- An answer as it can stand in a greeting or a mail's header. Null when blank.
create function app_private.one_line(value text) returns text
language sql immutable as $$
  select nullif(btrim(left(btrim(regexp_replace(value, '[[:space:][:cntrl:]]+', ' ', 'g')), 200)), '');
$$;

-- Null when blank.
create function app_private.checked_birth_date(value text) returns date
language plpgsql stable as $$
declare
  v_text text := app_private.tidy_digits(app_private.clean_text(value, 'date of birth', 100));
begin
  if v_text !~ '^\d{4}-\d\d-\d\d$' then
    raise invalid_datetime_format;
  elsif v_text::date not between '1900-01-01' and current_date then
    perform app_hidden.fail('INVALID_INPUT', 'The date of birth must be between 1900 and today.');
  end if;
  return v_text::date;
exception when invalid_datetime_format or datetime_field_overflow then
  perform app_hidden.fail('INVALID_INPUT', 'The date of birth must be a date such as 2005-04-17.');
  return null;
end;
$$;
