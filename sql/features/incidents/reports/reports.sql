-- A report is a form task of the staff member who writes it. So it has drafts, files, signatures and a PDF like any
-- other, and no trace of it is among the tasks, answers or files of the guest or the host.
create function app_private.ask_for_report(incident app_public.incidents) returns void
language plpgsql volatile as $$
declare
  v_form app_public.forms := app_private.available_form(
    incident.provider_id, (select o.incident_form_code from app_public.providers o where o.id = incident.provider_id));
  v_enrollment app_public.enrollments;
begin
  v_enrollment.provider_id := incident.provider_id;
  v_enrollment.person_id := incident.recorder_id;
  -- Every enrollment names a workflow, though none of its tasks or rules apply here.
  select w.id into v_enrollment.workflow_id from app_public.workflows w
  where w.provider_id = incident.provider_id order by w.published_at, w.id limit 1;
  if v_form.id is null or v_enrollment.workflow_id is null then
    return;
  end if;

  v_enrollment.id := app_private.start_side_enrollment(v_enrollment, 'incident',
    jsonb_build_object('groups', jsonb_build_array(jsonb_build_object(
      'ref', '$incident', 'title', v_form.definition -> 'title',
      'tasks', jsonb_build_array(jsonb_build_object(
        'ref', '$incident', 'kind', 'form', 'form', v_form.code, 'title', v_form.definition -> 'title'))))));
  update app_public.incidents i set report_task_id = t.id from app_public.tasks t
  where i.id = incident.id and t.enrollment_id = v_enrollment.id;
  insert into app_public.follow_ups (provider_id, incident_id, due_on, owner_id)
  values (incident.provider_id, incident.id, app_private.provider_today(incident.provider_id), incident.recorder_id);
end;
$$;

-- The form's alerts are about the incident's people, not about the report's writer.
create function app_private.follow_report() returns trigger
language plpgsql volatile as $$
declare
  v_incident app_public.incidents;
  v_report app_public.form_responses := new;
begin
  select * into v_incident from app_public.incidents i where i.report_task_id = new.task_id;
  if not found then
    return null;
  end if;
  update app_public.follow_ups f set done_at = now(), doer_id = new.person_id
  where f.incident_id = v_incident.id and f.text is null and f.done_at is null;
  v_report.person_id := v_incident.person_id;
  perform app_private.add_form_alerts(v_report, v_incident.match_id);
  perform app_private.make_serious(v_incident) where app_private.says_unsafe(new);
  perform app_private.announce_alerts(new.provider_id);
  return null;
end;
$$;

-- The report and its files are the writer's, so erasing the person reaches them only through this.
create function app_private.delete_report() returns trigger
language plpgsql volatile as $$
declare
  v_file_ids uuid[] := array(
    select a.file_id from app_public.form_responses r join app_hidden.response_files a on a.response_id = r.id
    where r.task_id = old.report_task_id);
begin
  delete from app_public.enrollments e using app_public.tasks t
  where t.id = old.report_task_id and e.id = t.enrollment_id;
  delete from app_public.files f where f.id = any (v_file_ids) and not app_private.is_attached(f.id);
  return null;
end;
$$;

-- The tasks of the reports about people whom a blind review hides from the caller.
create function app_hidden.veiled_reports() returns setof uuid
language sql stable security definer set search_path = '' as $$
  select i.report_task_id
  from app_hidden.veiled_people() v (id)
  join app_public.people p on p.id = v.id
  cross join app_public.people_incidents(p) i
  where i.report_task_id is not null;
$$;
grant execute on function app_hidden.veiled_reports to hosthome_api;
