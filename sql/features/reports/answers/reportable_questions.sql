create function app_public.reportable_questions() returns app_public.reportable_question[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
begin
  return array(
    select (f.code, f.title, q.ref, app_private.question_title(q.question), f.is_markdown,
      q.kind in ('number', 'scale'), q.is_for_reports,
      app_private.answer_split_obstacle(q.question, v_caller.role) is null,
      app_private.answer_populations(q.question))::app_public.reportable_question
    from (
      select distinct on (v.code) v.code, app_public.forms_title(v) as title,
        v.definition @> '{"markdown": true}' as is_markdown
      from app_public.forms v
      where v.provider_id = v_caller.provider_id and v.status <> 'draft' order by v.code, v.version desc
    ) f, lateral (
      select a as question, a.*, row_number() over () as number
      from app_private.answer_questions(v_caller.provider_id, f.code) a
    ) q
    where app_private.answer_report_obstacle(q.question, v_caller.role) is null
    order by f.title, f.code, q.number);
end;
$$;

comment on function app_public.reportable_questions is
$$@notNull
The questions on which the caller may run the report `answers`, from every published version of each form. For staff.$$;
grant execute on function app_public.reportable_questions to hosthome_api;

comment on type app_public.reportable_question is 'A question on which the report `answers` can be run.';
comment on column app_public.reportable_question.form_code is E'@notNull\nFor the option `form` or `splitForm`.';
comment on column app_public.reportable_question.form_title is E'@notNull\nThe form''s name.';
comment on column app_public.reportable_question.ref is E'@notNull\nFor the option `field` or `splitField`.';
comment on column app_public.reportable_question.title is E'@notNull\nIts newest wording.';
comment on column app_public.reportable_question.is_markdown is E'@notNull\nWhether `title` may hold Markdown.';
comment on column app_public.reportable_question.is_amount is
  E'@notNull\nWhether it gives a sum, an average and a median instead of counts.';
comment on column app_public.reportable_question.is_for_reports_only is
  E'@notNull\nIf so, it is counted by fiscal year, and its report cannot be split.';
comment on column app_public.reportable_question.can_split is
  E'@notNull\nWhether the report on another question can be split by it.';
comment on column app_public.reportable_question.populations is E'@notNull\nWhat the option `population` may be.';
