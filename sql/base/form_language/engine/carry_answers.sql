create function app_private.carry_answers(
  plan app_private.form_plan, inout answers jsonb, locale jsonb, out flaws jsonb
)
language sql stable as $$
  select n.answers, n.flaws
  from app_private.normalize_answers(
    plan.fields, case jsonb_typeof(answers) when 'object' then answers end, locale, true, '') n;
$$;

comment on function app_private.carry_answers is
  'Starts a draft from answers given elsewhere. Checks them all afresh, and drops signatures and what the form does '
  'not ask.';
