create function app_public.equity_report(form_code text, field text, range app_public.report_range default null)
returns app_public.equity_row[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_min constant integer := 5;
  v_range app_public.report_range := app_private.report_range(range);
  v_field jsonb := app_private.equity_field(app_hidden.caller(), form_code, field);
  v_known text[] := array(select g.value from app_private.equity_groups(v_field) g);
begin
  return array(
    with decided as materialized (
      select k.key, app_private.equity_group_of(a.answer, v_known) as value, a.approved, a.waited
      from app_private.decided_applications(form_code, field) a, app_private.period_at(a.decided_at, v_range) k
    ), cells as (
      select k.key, g.position, g.value, g.label, count(d.value) as size, count(*) filter (where d.approved) as approved,
        percentile_cont(0.5) within group (order by d.waited) as wait
      from (select distinct key from decided) k cross join app_private.equity_groups(v_field) g
      left join decided d on d.key is not distinct from k.key and d.value = g.value
      group by k.key, g.position, g.value, g.label
    ), pools as (
      -- Groups are suppressed from the smallest up. The total less what is shown gives their sums, so
      -- the pool is safe only once it spans two groups, is not small itself and has both outcomes.
      select c.*, row_number() over w as rank,
        sum(c.size) over w >= v_min and count(*) filter (where c.size > 0) over w >= 2
          and sum(c.approved) over w between 1 and sum(c.size) over w - 1
          and coalesce(lead(c.size) over w, v_min) >= v_min as is_safe
      from cells c window w as (partition by c.key order by c.size, c.position)
    ), shown as (
      select p.key, p.position, p.value, p.label, p.size, p.approved, p.wait,
        not bool_or(p.size between 1 and v_min - 1) over w or p.rank > min(p.rank) filter (where p.is_safe) over w as is_shown
      from pools p window w as (partition by p.key)
      union all
      select d.key, 2000, '$total', '{"en": "Everyone", "es": "Todas las personas"}', count(*), count(*) filter (where d.approved),
        percentile_cont(0.5) within group (order by d.waited), count(*) >= v_min
      from decided d group by d.key
    )
    select (s.key, s.value, app_hidden.in_caller_language(s.label), s.is_shown is not true, f.size, f.approved, f.rate, f.wait)::app_public.equity_row
    from shown s left join lateral (
      select s.size, s.approved, s.approved::double precision / nullif(s.size, 0) as rate, app_private.duration_of(s.wait) as wait where s.is_shown
    ) f on true
    order by (s.key).starts_on, s.position);
end;
$$;

comment on function app_public.equity_report is
$$@notNull
@param form_code The application's form.
@param field The ref of a choice or yes/no field.
@param range The days in which applications were decided, and how to group them.
Compares approval rate and waiting time across the values of one answer. Groups under 5 are suppressed, with others where the total would give them away. For staff.$$;
grant execute on function app_public.equity_report to hosthome_api;
