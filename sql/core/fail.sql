create function app_hidden.fail(code text, message text, details jsonb default null) returns void
language plpgsql volatile as $$
begin
  raise exception using
    errcode = (select e.state from app_hidden.error_codes e where e.code = fail.code),
    message = fail.message,
    detail = coalesce(details, '{}')::text;
end;
$$;

comment on function app_hidden.fail is
  'Raises an error of the catalogue. The message and details reach the caller, so they never hold an answer.';
grant execute on function app_hidden.fail to hosthome_api;
