-- For the worker: what to draw, or null if the PDF is made or the response is gone.
create function app_private.begin_response_pdf(response_id uuid) returns jsonb
language sql stable as $$
  select app_private.response_document(r) from app_public.form_responses r
  where r.id = response_id and r.status = 'submitted'
    and not exists (select from app_hidden.response_files a where a.response_id = r.id and a.is_pdf);
$$;

-- For the worker: stores the PDF and sends the receipt, once however often the job runs.
create function app_private.finish_response_pdf(response_id uuid, content bytea) returns void
language plpgsql volatile as $$
declare
  v_response app_public.form_responses;
  v_file app_public.files;
begin
  select * into v_response from app_public.form_responses r where r.id = response_id for no key update;
  if not found or exists (select from app_hidden.response_files a where a.response_id = v_response.id and a.is_pdf) then
    return;
  end if;

  -- Named without the person, since it will lie in download folders.
  v_file := app_private.store_generated_file(v_response.person_id, (
    select concat_ws(' ', f.code, (v_response.submitted_at at time zone o.time_zone)::date)
    from app_public.forms f join app_public.providers o on o.id = f.provider_id where f.id = v_response.form_id),
      content);
  insert into app_hidden.response_files (response_id, provider_id, file_id, is_pdf, restricted)
  values (v_response.id, v_response.provider_id, v_file.id, true,
    exists (select from app_private.form_questions q where q.form_id = v_response.form_id and q.restricted));

  if v_response.respondent = 'participant' then
    perform app_private.notify_participant(t, 'form_receipt') from app_public.tasks t where t.id = v_response.task_id;
  else
    update app_public.files set withheld = true where id = v_file.id;
  end if;
end;
$$;
