create function app_public.count_choosers(form text, ref text, choice_values text[]) returns app_public.choice_count
language plpgsql stable security definer set search_path = '' set jit = off as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_admin();
begin
  return (
    with questions as materialized (select * from app_private.questions_sharing(v_caller.provider_id, form, ref)),
    latest as (
      select distinct on (r.person_id, f.code) r as response, f.code, p.id, p.role
      from app_public.forms f
      join app_public.form_responses r on r.form_id = f.id and r.status = 'submitted'
      join app_public.people p on p.id = r.person_id and p.status = 'active'
      where f.provider_id = v_caller.provider_id and f.code in (select q.form from questions q)
        and p.id not in (select app_hidden.veiled_people()) and r.task_id not in (select app_hidden.veiled_reports())
      order by r.person_id, f.code, r.submitted_at desc, r.position desc
    )
    select (count(distinct l.id) filter (where l.role = 'guest'),
      count(distinct l.id) filter (where l.role = 'host'))::app_public.choice_count
    from latest l join questions q on q.form = l.code, app_private.answers_for_admin(l.response) a
    where exists (
      select from jsonb_path_query(a -> coalesce(q.parent_ref, q.ref), 'lax $[*]') v
      where case when q.parent_ref is null then v else v -> q.ref end ?| choice_values)
    having not exists (
      select from questions q where q.ref = any (app_private.ever_report_only_refs(v_caller.provider_id, q.form))));
end;
$$;

comment on function app_public.count_choosers is
$$@param form The code of a form that has one of a shared list's questions.
@param ref That question.
@param choice_values Values of the list.
How many guests and hosts have one of these values in their latest answers to the list's questions. It leaves out those
whom a blind review hides from the caller, and is null if a question is for reports only. For admins.$$;
grant execute on function app_public.count_choosers to hosthome_api;
