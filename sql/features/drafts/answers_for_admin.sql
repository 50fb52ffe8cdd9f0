-- A submission as an admin reads it, without its private layer. A count that rests on this tells them nothing new.
create function app_private.answers_for_admin(response app_public.form_responses) returns setof jsonb
language sql stable rows 1 as $$
  select response.answers || coalesce((
    select p.answers from app_hidden.protected_answers p
    where p.response_id = response.id and p.protection = 'restricted'), '{}');
$$;
