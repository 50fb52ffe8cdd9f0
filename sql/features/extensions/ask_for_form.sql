-- A form task beside the person's workflow. While one for the same form is open, asking again gives that one.
create function app_private.ask_for_form(
  person_id uuid, form_code text, respondent app_public.respondent default 'participant'
) returns uuid
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_main app_public.enrollments;
  v_form app_public.forms;
  v_task_id uuid;
  v_enrollment_id uuid;
begin
  select * into v_main from app_public.enrollments e
  where e.id = (select app_private.main_enrollment_id(person_id)) for no key update;
  v_form := app_private.available_form(v_main.provider_id, form_code);
  if v_form.id is null then
    perform app_hidden.fail('NOT_FOUND', 'There is no such form.');
  end if;
  select t.id into v_task_id from app_public.enrollments e join app_public.tasks t on t.enrollment_id = e.id
  where e.person_id = person_id and e.purpose = 'extra_form' and e.ended_at is null and t.form_code = form_code;
  if found then
    return v_task_id;
  end if;

  v_enrollment_id := app_private.start_side_enrollment(v_main, 'extra_form',
    jsonb_build_object('groups', jsonb_build_array(jsonb_build_object(
      'ref', '$form', 'title', v_form.definition -> 'title',
      'tasks', jsonb_build_array(jsonb_build_object(
        'ref', '$form', 'kind', 'form', 'form', form_code, 'respondent', respondent, 'shared', true,
        'title', v_form.definition -> 'title', 'description', v_form.definition -> 'description'))))));
  return (select t.id from app_public.tasks t where t.enrollment_id = v_enrollment_id);
end;
$$;
