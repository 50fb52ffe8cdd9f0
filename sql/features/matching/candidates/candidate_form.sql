create function app_public.candidate_form(candidate app_public.candidate) returns app_public.forms
language sql stable as $$
  select * from app_public.forms f where f.id = candidate.form_id;
$$;

comment on function app_public.candidate_form is
  E'@behavior -queryField\nThe form version that the host answered, for the questions'' words.';
grant execute on function app_public.candidate_form to hosthome_api;
