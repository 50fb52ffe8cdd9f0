-- The fields of a form version whose answers only the person and the reports read. None is inside a repeat.
create function app_private.report_only_refs(form_id uuid) returns text[]
language plpgsql stable as $$
begin
  return array(
    select q.ref from app_private.form_questions q where q.form_id = report_only_refs.form_id and q.report_only);
end;
$$;

-- The same of all versions together, for where it is not known which version an answer is to.
create function app_private.ever_report_only_refs(provider_id uuid, code text) returns text[]
language plpgsql stable as $$
#variable_conflict use_variable
begin
  return array(
    select distinct q.ref from app_public.forms f join app_private.form_questions q on q.form_id = f.id
    where f.provider_id = provider_id and f.code = code and q.report_only);
end;
$$;

-- The answers that may bear on what happens to a person.
create function app_private.answers_to_act_on(response app_public.form_responses) returns jsonb
language sql stable as $$
  select app_private.whole_answers(response) - app_private.report_only_refs(response.form_id);
$$;
