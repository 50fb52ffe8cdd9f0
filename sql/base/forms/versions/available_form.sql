create function app_private.available_form(provider_id uuid, code text) returns app_public.forms
language sql stable as $$
  select * from app_public.forms f
  where f.provider_id = available_form.provider_id and f.code = available_form.code and f.status = 'available';
$$;
