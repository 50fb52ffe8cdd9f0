create function app_public.alerts_title(alert app_public.alerts) returns text
language sql stable as $$
  select app_hidden.in_caller_language(alert.texts -> 'title');
$$;

comment on function app_public.alerts_title is E'@notNull\nWhat is the matter, in the caller''s language.';
grant execute on function app_public.alerts_title to hosthome_api;
