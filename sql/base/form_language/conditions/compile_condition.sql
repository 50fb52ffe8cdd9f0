create function app_private.compile_condition(condition jsonb, fields jsonb) returns jsonpath
language sql stable as $$
  select app_private.condition_source(condition, fields)::jsonpath;
$$;

comment on function app_private.compile_condition is
  'A faultless condition as a predicate for jsonb_path_match(answers, …), which is then never null.';
