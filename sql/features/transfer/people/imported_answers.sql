create function app_private.take_imported_answers(task app_public.tasks) returns jsonb
language plpgsql volatile as $$
declare
  v_answers jsonb;
begin
  delete from app_private.imported_answers i where i.person_id = task.person_id and i.form_code = task.form_code
  returning i.answers into v_answers;
  return coalesce(v_answers, '{}');
end;
$$;

-- As the task opens, so that the person finds the answers there before any save of their own.
create function app_private.begin_imported_draft() returns trigger
language plpgsql volatile as $$
begin
  if exists (select from app_private.imported_answers i
    where i.person_id = new.person_id and i.form_code = new.form_code) then
    perform app_private.begin_draft(new)
    where (app_private.top_response(new.id)).id is null
      and (app_private.available_form(new.provider_id, new.form_code)).id is not null;
  end if;
  return null;
end;
$$;
