create function app_private.flawed(reason text, bound text default null) returns jsonb
language sql stable as $$
  select jsonb_build_object('flaw', jsonb_strip_nulls(jsonb_build_object('reason', reason, 'bound', bound)));
$$;

comment on function app_private.flawed is
  'The verdict on an invalid answer: a reason from problem_texts, and the bound it broke.';
