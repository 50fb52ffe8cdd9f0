create function app_public.agreements_terms(agreement app_public.agreements) returns text
language sql stable as $$ select app_hidden.as_written_for_caller(agreement.texts -> 'terms'); $$;

comment on function app_public.agreements_terms is
  E'@notNull\nThe provider''s terms, as plain text in the caller''s language.';
grant execute on function app_public.agreements_terms to hosthome_api;
