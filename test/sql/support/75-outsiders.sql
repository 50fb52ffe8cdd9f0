-- The small programme, in which a host's application is followed by the given task and then a survey.
create function test.program_with_respondent(task jsonb, form jsonb) returns jsonb language sql as $$
  select jsonb_set(
    jsonb_insert(test.program(), '{forms, 0}', form), '{workflows, 1, groups, 0, tasks}',
    jsonb_build_array('{"ref": "apply", "kind": "form", "form": "intake", "title": "Apply"}'::jsonb, task,
      '{"ref": "survey", "kind": "form", "form": "survey", "title": "Survey"}'::jsonb));
$$;
