create function app_public.shared_profile_form(profile app_public.shared_profile) returns app_public.forms
language sql stable as $$
  select * from app_public.forms f where f.id = profile.form_id;
$$;

comment on function app_public.shared_profile_form is
  E'@behavior -queryField\nThe form version that they answered, for the questions'' words.';
grant execute on function app_public.shared_profile_form to hosthome_api;
