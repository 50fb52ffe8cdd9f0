-- Whether a submission has an answer that, by the form's own alerts, holds a home.
create function app_private.says_unsafe(response app_public.form_responses) returns boolean
language sql stable as $$
  select exists (
    select from app_private.form_alerts a
    where a.form_id = response.form_id and a.holds_home and not a.only_in_check_ins and app_private.holds(
      a.condition, app_private.whole_answers(response), app_private.provider_today(response.provider_id)));
$$;

-- Filling in the form again does not undo this, because a failure stands until an admin overturns it.
create function app_private.fail_checks_on_unsafe_evidence() returns trigger
language plpgsql volatile as $$
begin
  if app_private.says_unsafe(new) then
    perform app_private.add_check_record(t, 'failed') from app_public.tasks t
    where t.enrollment_id = app_private.main_enrollment_id(new.person_id) and t.kind = 'check'
      and (app_private.evidence_submission(t)).id = new.id;
  end if;
  return null;
end;
$$;
