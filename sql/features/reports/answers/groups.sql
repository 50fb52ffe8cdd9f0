-- Every group of a question in any version, in order. One that is not `is_usual` has no row while it is empty.
create function app_private.answer_groups(question app_private.answer_question)
returns table ("position" bigint, value text, label jsonb, is_retired boolean, is_usual boolean)
language sql stable as $$
  with versions as (
    select f.version, q.field from app_public.forms f join app_private.form_questions q on q.form_id = f.id
    where f.provider_id = question.provider_id and f.code = question.form_code and f.status <> 'draft'
      and q.ref = question.ref and app_private.answer_kind(q.field) = question.kind
  ), offered as (
    select distinct on (g.value) g.*, v.version, g.position < 1001 as is_choice,
      v.version = (select max(n.version) from versions n) as is_newest
    from versions v, app_private.equity_groups(v.field || jsonb_build_object('type', question.kind)) g
    where g.value <> '$other' or question.kind = 'choice'
    order by g.value, v.version desc
  )
  select row_number() over (order by not o.is_choice, case when o.is_choice then o.version end desc, o.position),
    o.value, o.label, o.is_choice and not o.is_newest, o.is_choice and o.is_newest
  from offered o
  union all
  select 1000000 + g.position, g.value, g.label, false, g.value = '$total' from (values
    (1, '$no_value', '{"en": "Not calculated", "es": "Sin calcular"}'::jsonb),
    (2, '$hidden', '{"en": "Not asked, given their other answers", "es": "No se preguntó, por sus otras respuestas"}'),
    (3, '$not_in_form', '{"en": "Not in their version of the form", "es": "No estaba en su versión del formulario"}'),
    (4, '$other_type', '{"en": "Asked as another type of question", "es": "Se preguntó con otro tipo de pregunta"}'),
    (5, '$no_form', '{"en": "Form not submitted, or erased", "es": "Formulario sin enviar o borrado"}'),
    (6, '$left_out', '{"en": "Left out to protect privacy", "es": "Sin contar para proteger la privacidad"}'),
    (7, '$total', '{"en": "Total", "es": "Total"}')
  ) g (position, value, label) where g.value <> '$no_value' or question.is_calculated;
$$;

create function app_private.answer_group_label(label jsonb, is_retired boolean) returns text
language sql stable as $$
  select concat_ws(' ', app_hidden.in_caller_language(label), case when is_retired
    then app_hidden.in_caller_language('{"en": "(no longer offered)", "es": "(ya no se ofrece)"}') end);
$$;

-- The one group that a submission is in or, with `each_choice`, one for each choice that it made.
create function app_private.answer_groups_of(
  response_id uuid, question app_private.answer_question, each_choice boolean
) returns setof text
language sql stable as $$
  select distinct coalesce(a.absence, app_private.equity_group_of(coalesce(c.item, a.answer), a.known))
  from app_private.answer_in(response_id, question) a
  left join app_private.json_items(case when each_choice then a.answer end) c on true;
$$;

-- People by group, with null for each suppressed group. `known` are those whose size staff know anyway, so that they
-- hide nobody. A group that holds everyone else is suppressed too, as it would tell each person's answer.
create function app_private.suppress_answers(counts jsonb, question app_private.answer_question, known text[])
returns jsonb
language sql stable as $$
  with cells as (
    select g.position, g.value, coalesce((counts -> g.value)::bigint, 0) as size
    from app_private.answer_groups(question) g where g.value <> all (known)
  ), safe as materialized (
    select case when count(*) filter (where c.size > 0) <> 1 then app_private.shown_groups(
      array_agg(c.value order by c.position), array_agg(c.size order by c.position)) end as groups
    from cells c
  )
  select counts || jsonb_object_agg(c.value, case when c.value = any (s.groups) then c.size end) from cells c, safe s;
$$;

-- The rows of a table for these people by group.
create function app_private.answer_count_rows(counts jsonb, question app_private.answer_question)
returns table ("position" bigint, cells jsonb)
language sql stable as $$
  select g.position, jsonb_build_object('value', g.value,
    'answer', app_private.answer_group_label(g.label, g.is_retired), 'suppressed', c.size is null, 'people', c.size,
    'share', round(c.size / nullif((counts ->> '$total')::numeric, 0), 4))
  from app_private.answer_groups(question) g,
    lateral (select case when counts ? g.value then (counts ->> g.value)::bigint else 0 end) c (size)
  where g.is_usual or c.size is distinct from 0;
$$;
