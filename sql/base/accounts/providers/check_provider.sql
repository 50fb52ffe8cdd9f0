create function app_private.check_crisis_line(line text) returns void
language plpgsql stable as $$
begin
  if line !~ '[0-9]([ .-]?[0-9]){2}' then
    perform app_hidden.fail('INVALID_INPUT', 'The crisis line must include a number to call or text, such as 988.');
  end if;
end;
$$;

create function app_private.check_provider() returns trigger
language plpgsql volatile as $$
begin
  new.name := app_private.required_name(new.name);
  new.language := app_private.checked_language(new.language);
  new.country := upper(new.country);
  if new.slug is null or new.slug !~ '^[a-z0-9]([a-z0-9-]{0,58}[a-z0-9])?$' then
    perform app_hidden.fail('INVALID_INPUT', 'A slug has up to 60 lower-case letters, digits and inner hyphens.');
  elsif new.country !~ '^[A-Z]{2}$' then
    perform app_hidden.fail('INVALID_INPUT', 'The country must be a two-letter code such as US.');
  end if;
  perform app_private.check_time_zone(new.time_zone);
  new.phone := app_private.checked_phone(new.phone, jsonb_build_object('country', new.country));
  new.crisis_line := app_private.clean_text(new.crisis_line, 'crisis line', 200);
  perform app_private.check_crisis_line(new.crisis_line);
  return new;
end;
$$;
