create function app_private.role_named(word text) returns app_public.role
language plpgsql stable as $$
declare
  v_word text := app_private.fold_text(word);
  v_role app_public.role := case
    when v_word ~ '^(guests?|huesped(es)?)$' then 'guest'
    when v_word ~ '^(hosts?|anfitrion(a|es)?)$' then 'host'
    when v_word ~ '^(coordinators?|coordinadora?)$' then 'coordinator'
    when v_word ~ '^admin(istrator|istradora?)?s?$' then 'admin'
  end;
begin
  if v_role is null then
    perform app_hidden.fail('INVALID_INPUT', 'The role must be guest, host, coordinator or admin.');
  end if;
  return v_role;
end;
$$;

create function app_private.language_named(word text) returns text
language sql stable as $$
  select app_private.checked_language(case
    when app_private.fold_text(word) in ('english', 'ingles') then 'en'
    when app_private.fold_text(word) in ('spanish', 'espanol') then 'es'
    else lower(left(word, 2)) || case when length(word) = 3 then lower(substr(word, 3)) else substr(word, 3) end
  end);
$$;

-- A row's own details, checked as the single calls check them. A bad one stays as typed.
create function app_private.read_details(number integer, given jsonb, locale jsonb, without_email boolean)
returns app_public.import_row
language plpgsql stable as $$
declare
  v_row app_public.import_row;
  v_key text;
  v_text text;
begin
  v_row.number := number;
  v_row.note := given ->> 'note';
  v_row.problems := '{}';
  for v_index in 0 .. coalesce(jsonb_array_length(given -> 'problems'), 0) - 1 loop
    v_row := app_private.with_problem(v_row, 'INVALID_INPUT', given -> 'problems' ->> v_index);
  end loop;
  foreach v_key in array '{email,name,role,phone,language}'::text[] loop
    v_text := nullif(app_private.tidy_cell(given ->> v_key), '');
    continue when v_text is null;
    begin
      case v_key
        when 'email' then v_row.email := left(v_text, 300); v_row.email := app_private.required_email(v_text);
        when 'name' then v_row.name := left(v_text, 300); v_row.name := app_private.required_name(v_text);
        when 'role' then v_row.role := app_private.role_named(v_text);
        when 'phone' then v_row.phone := left(v_text, 300); v_row.phone := app_private.checked_phone(v_text, locale);
        when 'language' then v_row.language := left(v_text, 300); v_row.language := app_private.language_named(v_text);
      end case;
    exception when others then
      v_row := app_private.with_refusal(v_row, sqlstate, sqlerrm);
    end;
  end loop;
  if v_row.email is null and without_email is not true then
    v_row := app_private.with_problem(v_row, 'INVALID_INPUT', 'The email address is missing.');
  end if;
  return v_row;
end;
$$;
