create function app_private.check_form_limit(amount bigint, maximum integer, message text, path text) returns void
language plpgsql stable as $$
begin
  if amount > maximum then
    perform app_hidden.fail(
      'LIMIT_EXCEEDED', format(message, to_char(maximum, 'FM999,999')),
        jsonb_build_object('path', path, 'limit', maximum));
  end if;
end;
$$;

comment on function app_private.check_form_limit is
  'Raises LIMIT_EXCEEDED past a maximum, which replaces %s in the message.';
