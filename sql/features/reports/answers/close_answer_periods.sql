-- Staff cannot read an answer for reports only, so they must not be able to choose whom it is counted over, or to
-- watch a count change. It is counted once, from the start of a fiscal year to the end of one of its quarters.

-- If the count would single someone out, people are left out of it one by one until it does not: first those who are in
-- the fewest earlier counts, and of them the last to join. The order depends on no answer. Fewer than `fewest` people
-- are not counted at all, and nothing is kept, so that history which is entered later still can be.
create function app_private.close_answer_period(
  question app_private.answer_question, population text, range app_public.report_range, fewest integer
) returns void
language plpgsql volatile as $$
declare
  v_ids uuid[];
  v_total integer;
  v_kept uuid[];
  v_sets app_private.counted_sets[];
  v_counts jsonb;
begin
  select array_agg(s.response_id order by before.times desc nulls last, s.joined_on, s.person_id)
    filter (where s.response_id is not null), count(*)
  into v_ids, v_total
  from app_private.answer_sample(question.provider_id, question.form_code, population, range) s
  left join (
    select m.id, count(*) as times from app_private.counted_sets c, jsonb_array_elements_text(c.members) m (id)
    where c.provider_id = question.provider_id and c.field = question.ref and c.level = 'person' group by m.id
  ) before on before.id = md5(s.person_id::text);
  if coalesce(cardinality(v_ids), 0) < fewest then
    return;
  end if;
  for v_left_out in 0 .. least(15, cardinality(v_ids) - 5) loop
    v_kept := trim_array(v_ids, v_left_out);
    v_sets := array(select c from app_private.sets_of(v_kept, false) c where c.field = question.ref);
    continue when app_private.singles_out(v_sets);
    insert into app_private.counted_sets select * from unnest(v_sets);
    select app_private.suppress_answers(
      jsonb_object_agg(c.value, c.size) || jsonb_build_object(
        '$no_form', v_total - cardinality(v_ids), '$left_out', v_left_out, '$total', v_total),
      question, '{$not_in_form, $other_type, $no_form, $left_out, $total}') into v_counts
    from (
      select g.value, count(*) as size
      from unnest(v_kept) r (id), app_private.answer_groups_of(r.id, question, false) g (value) group by g.value) c;
    exit;
  end loop;
  insert into app_private.answer_figures
  values (question.provider_id, question.form_code, question.ref, population, range.since, range.until, v_counts);
end;
$$;

-- Each count makes later ones harder to keep safe. So those housed come first, and only they are counted before the
-- year is over, which takes more people.
create function app_private.close_answer_periods() returns void
language plpgsql volatile as $$
declare
  v record;
begin
  perform pg_advisory_xact_lock(hashtext('hosthome.equity'));
  for v in
    select q as question, p.population, y.since::date as since, d.until, o.time_zone, p.months
    from app_public.providers o,
      lateral (
        select distinct f.code from app_public.forms f join app_private.form_questions a on a.form_id = f.id
        where f.provider_id = o.id and app_private.is_for_reports(a)) f,
      app_private.answer_questions(o.id, f.code) q,
      generate_series(
        make_date(extract(year from least(
          (select min(e.created_at)::date from app_public.enrollments e where e.provider_id = o.id),
          (select min(s.started_on) from app_public.stays s where s.provider_id = o.id)))::integer - 1,
          o.fiscal_year_start_month, 1)::timestamp,
        app_private.provider_today(o.id)::timestamp, '1 year') y (since),
      (values (1, 'housed', 12), (2, 'housed', 9), (3, 'housed', 6), (4, 'housed', 3), (5, 'left', 12),
        (6, 'applicants', 12)) p (turn, population, months),
      lateral (select (y.since + make_interval(months => p.months))::date - 1) d (until)
    where q.is_for_reports and app_private.answer_report_obstacle(q, 'admin') is null
      and d.until < app_private.provider_today(o.id)
    order by y.since, p.turn, q.form_code
  loop
    continue when exists (
      select from app_private.answer_figures f
      where (f.provider_id, f.form_code, f.field) = ((v.question).provider_id, (v.question).form_code, (v.question).ref)
        and f.population = v.population and f.since = v.since and f.until >= v.until);
    perform app_private.close_answer_period(
      v.question, v.population, (v.since, v.until, null, v.time_zone)::app_public.report_range,
      case v.months when 12 then 10 else 20 end);
  end loop;
end;
$$;

-- The longest count of each fiscal year that lies within the range. Counts are never added up.
create function app_private.closed_answer_rows(
  question app_private.answer_question, population text, range app_public.report_range
) returns setof jsonb
language plpgsql stable as $$
#variable_conflict use_variable
begin
  if range.group_by is not null then
    perform app_hidden.fail('INVALID_INPUT',
      'An answer for reports only is counted by fiscal year. Its report cannot be grouped by other periods.');
  end if;
  return query
  select r.cells || jsonb_build_object('days', concat(f.since, ' – ', f.until), 'since', f.since, 'until', f.until)
  from (
    select distinct on (a.since) a.* from app_private.answer_figures a
    where a.provider_id = question.provider_id and a.form_code = question.form_code and a.field = question.ref
      and a.population = population and a.since >= range.since and a.until <= range.until and a.counts is not null
    order by a.since, a.until desc
  ) f, app_private.answer_count_rows(f.counts, question) r
  order by f.since, r.position;
  if not found then
    perform app_hidden.fail('INVALID_INPUT',
      'This answer is for reports only, and no count of it lies within these days. '
      'A fiscal year is counted when it ends, if it had 10 people. Those housed are also counted after each quarter, '
      'once the year has had 20. Choose all time to see the counts that there are.');
  end if;
end;
$$;
