create function app_private.judge_answer(field jsonb, value jsonb, locale jsonb, lenient boolean, path text)
returns jsonb
language plpgsql stable as $$
declare
  v_type text := field ->> 'type';
  v_size integer;
begin
  if v_type = 'calculated' or (lenient and (field is null or v_type in ('statement', 'signature'))) then
    return '{}';
  elsif field is null then
    perform app_hidden.fail('INVALID_INPUT', format('The form has no field %s.', to_jsonb(left(path, 200))),
      jsonb_build_object('path', left(path, 200)));
  elsif v_type = 'repeat' and jsonb_typeof(value) = 'array' and value <> '[]'
    and not value @? 'strict $[*] ? (@.type() != "object")'
  then
    return app_private.normalize_repeat(field, value, locale, lenient);
  end if;

  v_size := length(value #>> '{}');
  if v_size > 20000 then
    if lenient then
      return '{}';
    end if;
    perform app_private.check_form_limit(v_size, 20000, 'An answer may have at most %s characters.', path);
  end if;

  if v_size > 250 and app_private.has_piled_marks(value #>> '{}') then
    if lenient then
      return '{}';
    end if;
    perform app_private.check_form_limit(v_size, 250, 'An answer may have at most %s accents or marks in a row.', path);
  end if;

  if v_type not in ('repeat', 'statement') then
    return app_private.normalize_answer(field, value, locale);
  elsif value in ('null', '[]', '{}') or app_private.tidy_text(value #>> '{}') = '' then
    return '{}';
  elsif v_type = 'statement' then
    perform app_hidden.fail('INVALID_INPUT', format('%s is a statement, and takes no answer.', to_jsonb(path)),
      jsonb_build_object('path', path));
  end if;
  return app_private.flawed('wrong_type');
end;
$$;

comment on function app_private.judge_answer is
  'The verdict on what was sent for a ref. What cannot be stored at all is refused, or dropped when lenient.';
