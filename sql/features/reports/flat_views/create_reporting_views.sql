create function app_private.reporting_type(question app_private.form_questions) returns text
language sql stable as $$
  select t.column_type || case when question.field @> '{"multiple": true}' then '[]' else '' end
  from app_private.field_types t where t.type = app_private.answer_type(question.field);
$$;

-- Casts cannot fail: a submission holds only valid, normalised answers.
create function app_private.reporting_expression(ref text, data_type text) returns text
language sql stable as $$
  select format(case
    when data_type = 'jsonb' then 'a.answers -> %1$L'
    when data_type = 'integer' then 'jsonb_array_length(a.answers -> %1$L)'
    when data_type like '%[]' then '(select array_agg(v) from jsonb_array_elements_text(a.answers -> %1$L) v)::%2$s'
    else '(a.answers ->> %1$L)::%2$s'
  end, ref, data_type);
$$;

-- The views read tables and call nothing of sql/, so they survive its being applied again. They run
-- with the reader's rights, and leave the private layer out, so social security numbers stay masked.
create function app_private.create_reporting_view(form app_public.forms, repeat_ref text) returns void
language plpgsql volatile as $$
declare
  v_name text := app_private.reporting_view_name(form, repeat_ref);
  v_answers constant text := $sql$(r.answers || coalesce(p.answers, '{}'))$sql$;
  v_columns text;
begin
  with added as (
    insert into app_public.reporting_columns (form_id, provider_id, position, ref, view_name, column_name, data_type)
    select form.id, form.provider_id, q.position, q.ref, v_name, app_private.sql_name(q.ref, 63),
      app_private.reporting_type(q)
    from app_private.form_questions q
    where q.form_id = form.id and q.parent_ref is not distinct from repeat_ref and q.type <> 'statement'
      and not q.report_only
    returning *
  )
  select string_agg(
    format(', %s as %I', app_private.reporting_expression(ref, data_type), column_name), '' order by position)
  into v_columns from added;

  execute format($sql$
    create view reporting.%I with (security_invoker) as
    select r.provider_id, r.id as response_id, r.person_id, r.task_id, r.submitted_at %s %s
    from app_public.form_responses r
    left join app_hidden.protected_answers p on p.response_id = r.id and p.protection = 'restricted'
    cross join lateral %s
    where r.form_id = %L and r.status = 'submitted'$sql$,
    v_name, case when repeat_ref is not null then ', a.n::integer - 1 as row_index' end, v_columns,
    case when repeat_ref is null then format('(select %s offset 0) a (answers)', v_answers)
      else format('jsonb_array_elements(%s -> %L) with ordinality a (answers, n)', v_answers, repeat_ref) end,
    form.id);
  execute format('grant select on reporting.%I to hosthome_api', v_name);
  perform app_private.share_reporting_view(v_name);
end;
$$;

create function app_private.create_reporting_views(form app_public.forms) returns void
language sql volatile as $$
  select app_private.create_reporting_view(form, null);
  select app_private.create_reporting_view(form, q.ref) from app_private.form_questions q
  where q.form_id = form.id and q.type = 'repeat';
$$;
