create function app_private.normalize_answers(
  fields jsonb, given jsonb, locale jsonb, lenient boolean, path_prefix text, out answers jsonb, out flaws jsonb
)
language plpgsql stable set plan_cache_mode = force_generic_plan as $$
begin
  select
    coalesce(jsonb_object_agg(j.key, coalesce(j.verdict -> 'value', j.value)) filter (where j.verdict <> '{}'), '{}'),
    coalesce(jsonb_object_agg(j.key, j.verdict -> 'flaw') filter (where j.verdict ? 'flaw'), '{}')
  into answers, flaws
  from (
    select g.key, g.value,
      app_private.judge_answer(fields -> g.key, g.value, locale, lenient, path_prefix || g.key) as verdict
    from jsonb_each(given) g
    offset 0 -- so that each verdict is worked out once
  ) j;
end;
$$;

comment on function app_private.normalize_answers is
  'Normalises the answers of a form or of one row. Blanks are left out; an invalid value stays as typed, with a flaw.';
