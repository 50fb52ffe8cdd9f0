create function app_public.sign_out() returns void
language sql volatile security definer set search_path = '' as $$
  delete from app_private.sessions where token_hash = app_private.caller_token_hash();
$$;

comment on function app_public.sign_out is E'@endsSession\nEnds the caller''s session, if there is one.';
grant execute on function app_public.sign_out to hosthome_api;
