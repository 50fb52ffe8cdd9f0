-- The layers below the person's own hold the masks, so here they lie on top of it.
create function app_public.form_responses_masked_answers(response app_public.form_responses) returns jsonb
language sql stable as $$
  select app_public.form_responses_readable_answers(r) || r.answers || coalesce(p.answers, '{}')
  from app_public.form_responses r
  left join app_hidden.protected_answers p on p.response_id = r.id and p.protection = 'restricted'
  where r.id = response.id and r.status = 'submitted';
$$;

comment on function app_public.form_responses_masked_answers is
  'The `answers` of a submission, with social security numbers masked for the person too. Null for a draft.';
grant execute on function app_public.form_responses_masked_answers to hosthome_api;
