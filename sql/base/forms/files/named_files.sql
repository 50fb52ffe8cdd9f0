-- Every upload id in some answers, also in invalid ones, which are kept as typed.
create function app_private.named_files(form_id uuid, answers jsonb)
returns table (path text, steps text[], question app_private.form_questions, file_id uuid)
language sql stable as $$
  select a.path, a.steps, a.question, (i.id #>> '{}')::uuid
  from app_private.answers_of_type(form_id, answers, 'file') a,
    jsonb_path_query(a.value, 'lax $[*] ? (@.type() == "string"
      && @ like_regex "^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$" flag "i")') i (id);
$$;
