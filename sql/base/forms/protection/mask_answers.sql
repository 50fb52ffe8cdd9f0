create function app_hidden.masked_ssn(value jsonb) returns jsonb
language sql stable as $$
  select to_jsonb('***-**-' || right(value #>> '{}', 4));
$$;
grant execute on function app_hidden.masked_ssn to hosthome_api;

create function app_private.mask_ssns(form_id uuid, answers jsonb) returns jsonb
language plpgsql stable as $$
declare
  v record;
begin
  for v in select a.steps, a.value from app_private.answers_of_type(form_id, answers, 'ssn') a loop
    answers := jsonb_set(answers, v.steps, app_hidden.masked_ssn(v.value));
  end loop;
  return answers;
end;
$$;

-- The answers without those to the given fields, which may be in repeats.
create function app_private.without_fields(form_id uuid, answers jsonb, refs text[]) returns jsonb
language plpgsql stable as $$
declare
  v_steps text[];
begin
  answers := answers - refs;
  for v_steps in
    select a.steps from app_private.answer_paths(form_id, answers) a
    where (a.question).ref = any (refs) and a.value is not null
  loop
    answers := answers #- v_steps;
  end loop;
  return answers;
end;
$$;
