create function app_public.sign_on_paper(task_id uuid, revision integer, names jsonb, file_id uuid)
returns app_public.tasks
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_task app_public.tasks := app_private.lock_respondent_task(task_id, v_caller, '{form, agreement}');
begin
  if not app_private.require_clear(app_private.signing_obstacle(v_task, v_caller, revision)) then
    return v_task;
  elsif not app_private.give_upload(file_id, v_caller.id, v_task.person_id) then
    perform app_hidden.fail('NOT_FOUND', 'You have no such upload. Upload the file again.');
  end if;
  perform app_private.sign_task(v_task, names, ('paper', v_caller.id, file_id)::app_private.signing);
  return (select t from app_public.tasks t where t.id = task_id);
end;
$$;

comment on function app_public.sign_on_paper is
$$@resultFieldName task
@param task_id A form task whose draft lacks only signatures, or one side's agreement task.
@param revision The revision of the draft or the agreement.
@param names The names as they are written on the paper, by the `path` of each of the task's `linesToSign`.
@param file_id The caller's upload: a scan or photo of the signed paper. It becomes the person's file.
Records that the person signed on paper, and submits the form if it is one. For staff who `canAssist`.$$;
grant execute on function app_public.sign_on_paper to hosthome_api;
