create function app_public.disable_form(form_id uuid) returns app_public.forms
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_form app_public.forms := app_private.lock_form(form_id);
begin
  if v_form.status = 'disabled' then
    return v_form;
  elsif v_form.status = 'draft' then
    perform app_hidden.fail('INVALID_TRANSITION', 'A draft is discarded, not disabled.');
  elsif app_private.form_is_needed(v_form) then
    perform app_hidden.fail(
      'CONFLICT',
      'A workflow, the match rules or the public page still need this form. '
      'Publish another version of it, or do without it there.');
  end if;

  update app_public.forms set status = 'disabled' where id = form_id returning * into v_form;
  perform app_private.record_event('form_disabled', v_form.provider_id, null,
    details => jsonb_build_object('code', v_form.code, 'version', v_form.version));
  return v_form;
end;
$$;

-- Whether someone could reach a task that has no version to begin on.
create function app_private.form_is_needed(form app_public.forms) returns boolean
language sql stable as $$
  select app_private.is_form_relied_on(form) or exists (
    select from app_public.workflows w, app_private.workflow_tasks(w.definition) t
    where w.provider_id = form.provider_id and w.status = 'available' and t.task ->> 'form' = form.code
  ) or exists (
    select from app_public.tasks t join app_public.enrollments e on e.id = t.enrollment_id
    where t.provider_id = form.provider_id and t.form_code = form.code and t.status <> 'complete' and e.ended_at is null
      and not exists (select from app_public.form_responses r where r.task_id = t.id));
$$;

comment on function app_public.disable_form is
$$@resultFieldName form
Takes a form out of use. Responses under way can be finished. Refused while someone still has to begin it.
For admins.$$;
grant execute on function app_public.disable_form to hosthome_api;
