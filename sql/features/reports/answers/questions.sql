-- Answers of one kind can be counted together, whatever the version. Null for a type that no report reads.
create function app_private.answer_kind(field jsonb) returns text
language sql immutable as $$
  select case app_private.answer_type(field) when 'choice' then 'choice' when 'yes_no' then 'yes_no'
    when 'consent' then 'yes_no' when 'number' then 'number' when 'money' then 'number' when 'scale' then 'scale' end;
$$;

-- A form's questions, as the newest version to have each one words it. A privacy mark in any version holds for all.
create function app_private.answer_questions(provider_id uuid, form_code text)
returns setof app_private.answer_question
language sql stable as $$
  select f.provider_id, f.code, q.ref, q.field -> 'title', app_private.answer_kind(q.field),
    app_private.answer_type(q.field) = 'money', q.type = 'calculated', q.parent_ref is not null,
    m.restricted, m.identifying, m.for_reports
  from (
    select q.ref, max(f.version) as version, bool_or(q.restricted) as restricted,
      bool_or(q.identifying) as identifying, bool_or(app_private.is_for_reports(q)) as for_reports
    from app_public.forms f join app_private.form_questions q on q.form_id = f.id
    where f.provider_id = answer_questions.provider_id and f.code = form_code and f.status <> 'draft' group by q.ref
  ) m
  join app_public.forms f on f.provider_id = answer_questions.provider_id and f.code = form_code
    and f.version = m.version
  join app_private.form_questions q on q.form_id = f.id and q.ref = m.ref
  order by f.version desc, q.position;
$$;

create function app_private.answer_question(provider_id uuid, form_code text, ref text)
returns app_private.answer_question
language sql stable as $$
  select q from app_private.answer_questions(provider_id, form_code) q where q.ref = answer_question.ref;
$$;

-- In the caller's language, with a gap where it quotes an answer.
create function app_private.question_title(question app_private.answer_question) returns text
language sql stable as $$
  select regexp_replace(app_hidden.in_caller_language(question.title), app_private.quote_pattern(), '…', 'g');
$$;

create function app_private.answer_report_obstacle(question app_private.answer_question, role app_public.role)
returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.obstacle_if(question.ref is null, 'NOT_FOUND', 'No version of that form has that field.'),
    app_private.obstacle_if(question.is_restricted and role <> 'admin', 'FORBIDDEN',
      'Only an admin can report on a restricted field.'),
    app_private.obstacle_if(question.kind is null, 'INVALID_INPUT',
      'A report counts choices, yes/no answers and numbers. This question is of another type.'),
    app_private.obstacle_if(question.is_in_repeat, 'INVALID_INPUT',
      'This question has an answer for each row. Report on a field that is calculated from the rows.'),
    app_private.obstacle_if(question.is_for_reports and question.is_calculated, 'INVALID_INPUT',
      'This is calculated from an answer for reports only, and could give it away. Report on that answer.'),
    app_private.obstacle_if(question.is_for_reports and question.kind in ('number', 'scale'), 'INVALID_INPUT',
      'A sum or a median could give away a number that is for reports only. Ask for it as a choice of ranges.'));
$$;

create function app_private.answer_split_obstacle(question app_private.answer_question, role app_public.role)
returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.answer_report_obstacle(question, role),
    app_private.obstacle_if(question.is_for_reports, 'INVALID_INPUT',
      'An answer for reports only cannot be crossed with another, which could show whose it is.'),
    app_private.obstacle_if(question.is_identifying, 'INVALID_INPUT',
      'A report cannot be split by an answer that tells who someone is.'),
    app_private.obstacle_if(question.kind in ('number', 'scale'), 'INVALID_INPUT',
      'A report is split by a choice or a yes/no answer, not by a number.'));
$$;

create function app_private.answer_populations(question app_private.answer_question) returns text[]
language sql immutable as $$
  select case when question.is_for_reports then '{applicants, housed, left}'
    else '{applicants, submitted, housed, left}' end::text[];
$$;
