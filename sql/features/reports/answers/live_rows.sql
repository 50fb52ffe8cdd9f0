-- These rows count only answers that the caller may read one by one, so any days and any split are safe. Small groups
-- of a restricted or identifying answer are still suppressed, because a report is made to be handed on.

-- The sample, with each person's group of the second answer: from the same submission, or their latest of its form.
create function app_private.split_sample(
  question app_private.answer_question, split app_private.answer_question, population text,
  range app_public.report_range
) returns table (period app_public.period_key, part text, response_id uuid)
language sql stable as $$
  select s.period, case when split.ref is null then '' else (
    select app_private.answer_groups_of(
      case when split.form_code = question.form_code then s.response_id else r.id end, split, false)) end,
    s.response_id
  from app_private.answer_sample(question.provider_id, question.form_code, population, range) s
  join app_private.counted_people() p on p.id = s.person_id
  left join app_private.latest_responses(split.provider_id, split.form_code) r on r.person_id = s.person_id;
$$;

create function app_private.live_count_rows(
  question app_private.answer_question, split app_private.answer_question, population text,
  range app_public.report_range, is_sensitive boolean
) returns setof jsonb
language sql stable as $$
  with sample as materialized (
    select * from app_private.split_sample(question, split, population, range)
  ), parts as (
    select c.period, c.part, jsonb_object_agg(c.value, c.size) as counts from (
      select s.period, s.part, g.value, count(*) as size from sample s,
        lateral (select app_private.answer_groups_of(s.response_id, question, not is_sensitive)
          union all select '$total') g (value)
      group by 1, 2, 3
    ) c group by 1, 2
  ), judged as materialized (
    select p.period, p.part, case when not is_sensitive then p.counts
      when p.part = any (app_private.shown_groups(
        array_agg(p.part) over w, array_agg((p.counts -> '$total')::bigint) over w))
        then app_private.suppress_answers(p.counts, question, '{$left_out, $total}')
      else (select jsonb_object_agg(g.value, null::bigint) from app_private.answer_groups(question) g where g.is_usual)
      end as counts
    from parts p
    window w as (partition by p.period order by p.part rows between unbounded preceding and unbounded following)
  )
  select r.cells || jsonb_strip_nulls(jsonb_build_object('period', j.period, 'splitValue', g.value,
    'split', nullif(app_private.answer_group_label(g.label, g.is_retired), '')))
  from judged j left join app_private.answer_groups(split) g on g.value = j.part,
    app_private.answer_count_rows(j.counts, question) r
  order by (j.period).starts_on, g.position, r.position;
$$;

create function app_private.live_amount_rows(
  question app_private.answer_question, split app_private.answer_question, population text,
  range app_public.report_range, is_sensitive boolean
) returns setof jsonb
language sql stable as $$
  with parts as (
    select s.period, s.part, count(a.answer) as answered, sum(a.answer::numeric) as sum,
      avg(a.answer::numeric) as average,
      -- The mean of the two middle values, in exact arithmetic.
      (percentile_disc(0.5) within group (order by a.answer::numeric)
        + percentile_disc(0.5) within group (order by a.answer::numeric desc)) / 2 as median,
      count(*) filter (where a.absence in ('$unanswered', '$no_value')) as blank,
      count(*) filter (where a.absence in ('$hidden', '$not_in_form', '$other_type')) as not_asked,
      count(*) filter (where a.absence = '$no_form') as no_form
    from app_private.split_sample(question, split, population, range) s,
      app_private.answer_in(s.response_id, question) a
    group by 1, 2
  )
  select to_jsonb(p) - 'part' || jsonb_strip_nulls(jsonb_build_object(
    'average', trim_scale(round(p.average, d.digits)), 'median', trim_scale(round(p.median, d.digits)),
    'splitValue', g.value, 'split', nullif(app_private.answer_group_label(g.label, g.is_retired), ''),
    'suppressed', is_sensitive
      and p.part <> all (app_private.shown_groups(array_agg(p.part) over w, array_agg(p.answered) over w))))
  from parts p left join app_private.answer_groups(split) g on g.value = p.part,
    (select case when question.is_money then 2 else 4 end) d (digits)
  window w as (partition by p.period order by p.part rows between unbounded preceding and unbounded following)
  order by (p.period).starts_on, g.position;
$$;
