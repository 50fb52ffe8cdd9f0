create function app_public.guest_hold_title(hold app_public.guest_hold) returns text
language sql stable security definer set search_path = '' as $$
  select app_hidden.in_caller_language(r.texts) from app_private.guest_hold_reasons r where r.reason = hold.reason;
$$;

comment on function app_public.guest_hold_title is
  E'@behavior -queryField\n@notNull\nThe reason in words, in the caller''s language.';
grant execute on function app_public.guest_hold_title to hosthome_api;
