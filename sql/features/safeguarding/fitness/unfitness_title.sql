create function app_public.unfitness_title(unfitness app_public.unfitness) returns text
language sql stable security definer set search_path = '' as $$
  select app_hidden.in_caller_language(r.texts) from app_private.unfit_reasons r where r.reason = unfitness.reason;
$$;

comment on function app_public.unfitness_title is
  E'@behavior -queryField\n@notNull\nThe reason in words, in the caller''s language.';
grant execute on function app_public.unfitness_title to hosthome_api;
