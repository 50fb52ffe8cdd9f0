create function app_private.holds(condition app_private.condition, answers jsonb, today date) returns boolean
language sql stable as $$
  select case when condition.formula is null then jsonb_path_match(answers, condition.path)
    else app_private.work_out(condition.formula, answers, null, today) = 'true' end;
$$;

comment on function app_private.holds is
  'Whether a compiled condition holds for valid answers. Null only if there is no condition.';
