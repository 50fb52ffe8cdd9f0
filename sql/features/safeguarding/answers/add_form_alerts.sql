-- Says whether a submission raised any. `about_match_id` is for a task that serves no match but tells of one.
create function app_private.add_form_alerts(response app_public.form_responses, about_match_id uuid default null)
returns boolean
language plpgsql volatile as $$
begin
  return (
    select bool_or(app_private.add_alert(
      'answer', a.severity, response.person_id, concat_ws(' ', 'answer', response.id, a.ref),
      coalesce(t.match_id, about_match_id), a.title, t.id, response.id,
      restricted => exists (
        select from app_private.form_questions q join app_private.field_types y using (type)
        where q.form_id = a.form_id and array[q.ref, q.parent_ref] && a.reads and (q.restricted or y.secret)),
      holds_home => a.holds_home))
    from app_private.form_alerts a, app_public.tasks t
    where a.form_id = response.form_id and t.id = response.task_id and (t.ref = '$check-in' or not a.only_in_check_ins)
      and not exists (select from app_public.people p where p.id = response.person_id and app_hidden.is_staff(p.role))
      and app_private.holds(
        a.condition, app_private.whole_answers(response), app_private.provider_today(response.provider_id)));
end;
$$;

create function app_private.follow_submission() returns trigger
language plpgsql volatile as $$
begin
  if app_private.add_form_alerts(new) then
    perform app_private.announce_alerts(new.provider_id);
  end if;
  return null;
end;
$$;
