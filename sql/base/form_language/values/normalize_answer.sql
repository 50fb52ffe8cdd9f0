create function app_private.normalize_answer(field jsonb, value jsonb, locale jsonb) returns jsonb
language plpgsql stable as $$
declare
  -- Null for a list or an object, which the types that read text then refuse.
  v_text text := case when jsonb_typeof(value) not in ('array', 'object')
    then app_private.tidy_text(value #>> '{}') end;
begin
  if v_text = '' or value in ('null', '[]', '{}') then
    return '{}';
  end if;

  case field ->> 'type'
    when 'short_text', 'long_text' then
      value := app_private.normalize_text(field, case when jsonb_typeof(value) <> 'boolean' then v_text end);
    when 'number', 'money', 'scale' then value := app_private.normalize_number(field, value, locale);
    when 'date' then value := app_private.normalize_date(field, v_text, locale);
    when 'time' then value := app_private.normalize_time(field, v_text);
    when 'email' then value := app_private.normalize_email_answer(v_text);
    when 'phone' then value := app_private.normalize_phone(v_text, locale);
    when 'url' then value := app_private.normalize_url(v_text);
    when 'ssn' then value := app_private.normalize_ssn(v_text);
    when 'yes_no', 'consent' then value := app_private.normalize_yes_no(v_text);
    when 'choice' then value := app_private.normalize_choice(field, value);
    when 'address' then value := app_private.normalize_address(value, locale);
    when 'file' then value := app_private.normalize_file(field, value);
    when 'signature' then value := app_private.normalize_signature(value);
  end case;
  return coalesce(value, app_private.flawed('wrong_type'));
end;
$$;

comment on function app_private.normalize_answer is
  'The verdict on one value: accepted(normal form), flawed(reason), or {} for a blank. A type''s function may return
null for a value of the wrong JSON type.';
