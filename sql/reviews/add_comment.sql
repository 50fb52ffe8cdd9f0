-- Addresses a comment to the task's person. A blank one is no comment.
create function app_private.add_comment(task app_public.tasks, text text, response_id uuid default null, path text default null)
returns void
language sql volatile as $$
  insert into app_public.comments (provider_id, person_id, task_id, response_id, path, text)
  select task.provider_id, task.person_id, task.id, response_id, path, c.text
  from app_private.clean_text(text, 'comment') c (text) where c.text is not null;
$$;

create function app_private.add_change_requests(
  task app_public.tasks, response app_public.form_responses, changes app_public.change_request[]
) returns void
language plpgsql volatile as $$
declare
  v_unknown text;
begin
  select coalesce(c.path, '') into v_unknown from unnest(changes) c
  where c.path is null or c.path not in (select a.path from app_private.answer_paths(response.form_id, app_private.whole_answers(response)) a);
  if found then
    perform app_hidden.fail('INVALID_INPUT', format('The response has no question at "%s".', v_unknown));
  end if;
  perform app_private.add_comment(task, app_private.required_text(c.comment, 'comment of a change'), response.id, c.path)
  from unnest(changes) c;
end;
$$;
