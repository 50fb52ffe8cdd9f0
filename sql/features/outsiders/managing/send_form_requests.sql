create function app_public.send_form_requests(task_id uuid, request_ids uuid[] default null) returns app_public.tasks
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_task app_public.tasks;
  v_request app_public.form_requests;
begin
  perform app_private.before_enrollment_lock(t.provider_id, t.person_id) from app_public.tasks t
  where t.id = task_id and app_private.can_reach(v_caller, t.provider_id, t.person_id);
  v_task := app_private.lock_task(task_id, v_caller);
  for v_request in
    select * from app_public.form_requests q
    where q.task_id = v_task.id and coalesce(q.id = any (request_ids), q.status = 'unsent' and q.name is not null)
  loop
    continue when not app_private.require_clear(app_private.request_obstacle(v_request, v_caller, 'confirm'));
    update app_public.form_requests q set is_confirmed = true, status = 'unsent' where q.id = v_request.id;
    perform app_private.record_request_event('request_confirmed', v_request.id);
  end loop;
  perform app_private.follow_requests(v_task);
  return (select t from app_public.tasks t where t.id = task_id);
end;
$$;

comment on function app_public.send_form_requests is
$$@resultFieldName task
@param request_ids The requests that the person was shown. Without it, all that wait.
Agrees to these people being contacted, where the task says `send: on_confirmation`. For the task's person, or staff
who `canAssist` them.$$;
grant execute on function app_public.send_form_requests to hosthome_api;
