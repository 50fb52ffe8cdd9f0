create function app_public.agreements_house_rules(agreement app_public.agreements) returns text
language sql stable as $$ select app_hidden.as_written_for_caller(agreement.texts -> 'houseRules'); $$;

comment on function app_public.agreements_house_rules is
  'The house rules, one on each line. They start as those on the host''s card when the guest chose.';
grant execute on function app_public.agreements_house_rules to hosthome_api;
