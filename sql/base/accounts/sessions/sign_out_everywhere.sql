create function app_public.sign_out_everywhere() returns void
language sql volatile security definer set search_path = '' as $$
  select app_private.end_sessions((app_private.require_caller()).id);
$$;

comment on function app_public.sign_out_everywhere is
  E'@endsSession\nEnds all of the caller''s sessions, on every device, and their API tokens.';
grant execute on function app_public.sign_out_everywhere to hosthome_api;
