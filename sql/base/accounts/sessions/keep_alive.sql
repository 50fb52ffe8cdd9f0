create function app_public.keep_alive() returns boolean
language plpgsql volatile security definer set search_path = '' as $$
begin
  if app_hidden.caller_id() is null then
    return false;
  end if;
  perform app_private.touch_session();
  return true;
end;
$$;

comment on function app_public.keep_alive is
$$@resultFieldName signedIn
Restarts the session's idle clock, and says whether the caller is still signed in.$$;
grant execute on function app_public.keep_alive to hosthome_api;
