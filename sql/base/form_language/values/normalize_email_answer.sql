create function app_private.is_email_address(email text) returns boolean
language plpgsql immutable strict as $$
declare
  v_word constant text := '[a-z0-9!#$%&''*+/=?^_`{|}~\u00c0-\u1fff\u3040-\ud7ff-]+';
  v_label constant text := '[a-z0-9\u00c0-\u1fff\u3040-\ud7ff]+(-+[a-z0-9\u00c0-\u1fff\u3040-\ud7ff]+)*';
begin
  return length(email) <= 254
    and email ~ ('^' || v_word || '(\.' || v_word || ')*@' || v_label || '(\.' || v_label || ')+$');
end;
$$;

create function app_private.normalize_email_answer(typed text) returns jsonb
language plpgsql stable strict as $$
declare
  v_email text := lower(app_private.tidy_code(typed));
begin
  if app_private.is_email_address(v_email) then
    return app_private.accepted(v_email);
  end if;
  return app_private.flawed('email');
end;
$$;

comment on function app_private.normalize_email_answer is 'The verdict on an email address.';
