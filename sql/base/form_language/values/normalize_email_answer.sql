create function app_private.normalize_email_answer(typed text) returns jsonb
language plpgsql stable strict as $$
declare
  v_word constant text := '[a-z0-9!#$%&''*+/=?^_`{|}~\u00c0-\u1fff\u3040-\ud7ff-]+';
  v_label constant text := '[a-z0-9\u00c0-\u1fff\u3040-\ud7ff]+(-+[a-z0-9\u00c0-\u1fff\u3040-\ud7ff]+)*';
begin
  if length(typed) <= 254 and lower(typed) ~ ('^' || v_word || '(\.' || v_word || ')*@' || v_label || '(\.' || v_label || ')+$') then
    return app_private.accepted(lower(typed));
  end if;
  return app_private.flawed('email');
end;
$$;

comment on function app_private.normalize_email_answer is 'The verdict on an email address.';
