create function app_public.agreements_title(agreement app_public.agreements) returns text
language sql stable as $$ select app_hidden.as_written_for_caller(agreement.texts -> 'title'); $$;

comment on function app_public.agreements_title is E'@notNull\nIts heading, in the caller''s language.';
grant execute on function app_public.agreements_title to hosthome_api;
