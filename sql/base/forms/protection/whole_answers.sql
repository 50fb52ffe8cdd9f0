-- For the owner's functions, to which row security does not apply.
create function app_private.whole_answers(response app_public.form_responses) returns jsonb
language sql stable as $$
  select app_public.form_responses_readable_answers(response);
$$;
