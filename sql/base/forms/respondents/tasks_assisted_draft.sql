create function app_public.tasks_assisted_draft(task app_public.tasks) returns app_public.form_responses
language plpgsql stable security definer set search_path = '' as $$
declare
  v_draft app_public.form_responses := app_private.assisted_draft(task.id);
begin
  if v_draft.id is null then
    return null;
  end if;
  v_draft.problems := app_private.problems_but_signing(v_draft);
  return app_private.as_assistant_reads(v_draft, app_hidden.caller_id());
end;
$$;

comment on function app_public.tasks_assisted_draft is
$$@applyToType FormTask
The draft, for staff while `canAssist`. It lacks the answers to `keptFields`, and the problem of not being signed.$$;
grant execute on function app_public.tasks_assisted_draft to hosthome_api;
