create function app_public.people_email_address(person app_public.people) returns text
language sql stable as $$
  select person.email;
$$;

comment on function app_public.people_email_address is
  'Their address, in lower case and unique within the provider. Staff always have one; a guest or host may not.';
grant execute on function app_public.people_email_address to hosthome_api;
