create function app_private.normalize_url(typed text) returns jsonb
language plpgsql stable strict as $$
declare
  v_parts text[];
begin
  -- Only web addresses, and none with a user name: staff will click these.
  if length(typed) <= 2000 then
    v_parts := regexp_match(typed,
      '^([hH][tT][tT][pP][sS]?://)?'
      '((?:[A-Za-z0-9\u00c0-\u1fff\u3040-\ud7ff-]+\.)+[A-Za-z0-9\u00c0-\u1fff\u3040-\ud7ff-]+)'
      '((?::[0-9]{1,5})?(?:[/?#][^\u0001-\u0020<>"\\]*)?)$');
  end if;
  if v_parts is null or (v_parts[1] is null and v_parts[2] ~ '\.[0-9]+$') then
    return app_private.flawed('url');
  end if;
  return app_private.accepted(lower(coalesce(v_parts[1], 'https://') || v_parts[2]) || v_parts[3]);
end;
$$;

comment on function app_private.normalize_url is 'The verdict on a web address. One without a scheme gets https.';
