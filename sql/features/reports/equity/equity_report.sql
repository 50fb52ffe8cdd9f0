-- No period is shorter than a quarter, so any grouping but by year gives each one by itself.
create function app_private.equity_period_name(since date, until date, group_by app_public.report_period) returns text
language sql stable as $$
  select concat_ws('/', to_char(since, pattern), nullif(to_char(until, pattern), to_char(since, pattern)))
  from (select case group_by when 'year' then 'YYYY' else 'YYYY-"Q"Q' end) p (pattern) where group_by is not null;
$$;

-- The closed periods and, where staff can read each answer anyway, the open one up to today.
create function app_private.equity_periods(provider app_public.providers, form_code text, ref text)
returns setof app_private.equity_figures
language sql stable as $$
  select * from app_private.equity_figures f
  where f.provider_id = provider.id and f.form_code = equity_periods.form_code and f.field = ref
  union all
  select * from app_private.count_equity_figures(
    provider, form_code, app_private.open_equity_period(provider, form_code), app_private.provider_today(provider.id)) f
  where f.field = ref and not exists (
    select from app_public.forms v join app_private.form_questions q on q.form_id = v.id
    where v.provider_id = provider.id and v.code = equity_periods.form_code and q.ref = equity_periods.ref
      and app_private.is_for_reports(q));
$$;

-- It only adds up what each period shows by itself, so one report less another tells nothing new.
create function app_public.equity_report(form_code text, field text, range app_public.report_range default null)
returns app_public.equity_row[]
language plpgsql stable security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_range app_public.report_range := app_private.report_range(range);
  v_caller app_public.people := app_hidden.caller();
  v_field jsonb := app_private.equity_field(v_caller, form_code, field);
  v_groups text[] := array(select g.value from app_private.equity_groups(v_field) g) || '{$total}';
begin
  return array(
    with figures as materialized (
      select coalesce(app_private.equity_period_name(f.since, f.until, v_range.group_by), '') as name, f.since, f.until,
        -- The form may have lost a choice since.
        case when f.value = any (v_groups) then f.value else '$other' end as value, f.approved, f.waits
      from app_public.providers o, app_private.equity_periods(o, form_code, field) f
      where o.id = v_caller.provider_id and f.since >= v_range.since and f.until <= v_range.until
    ), spans as (
      select f.name, min(f.since) as since, max(f.until) as until from figures f group by f.name
      union all
      select '', null, null where v_range.group_by is null and not exists (select from figures)
    ), groups as (
      select * from app_private.equity_groups(v_field)
      union all
      select 2000, '$total', '{"en": "Everyone", "es": "Todas las personas"}'
    )
    select (
      case when s.name <> '' then (s.name, s.since)::app_public.period_key end,
      g.value, app_hidden.in_caller_language(g.label), c.suppressed, shown.decided, shown.approved,
      shown.approved::double precision / nullif(shown.decided, 0), app_private.duration_of(shown.wait), s.since, s.until
    )::app_public.equity_row
    from spans s cross join groups g
    cross join lateral (
      select s.since is null or count(*) > count(f.approved) as suppressed, coalesce(sum(f.approved), 0) as approved
      from figures f where f.name = s.name and f.value = g.value) c
    left join lateral (
      select count(*) as decided, c.approved, percentile_cont(0.5) within group (order by w) as wait
      from figures f, unnest(f.waits) w where f.name = s.name and f.value = g.value having not c.suppressed
    ) shown on true
    order by s.since, g.position);
end;
$$;

comment on function app_public.equity_report is
  E'@notNull\n'
  '@param form_code The application''s form.\n'
  '@param field The ref of a choice or yes/no field.\n'
  '@param range The report covers the periods that lie wholly within these days. Its time zone is not used.\n'
  'Compares approval rate and waiting time across the values of one answer. '
  'It covers closed periods, of whole quarters\n'
  'with at least 20 people, and the open one unless the answer is for reports only. '
  'Each row''s `since` and `until` say which days.\n'
  'Groups under 5 in any period are suppressed, with others where the total would give them away. For staff.';
grant execute on function app_public.equity_report to hosthome_api;

create function app_private.equity_report_layout(options jsonb) returns jsonb
language sql immutable as $$ select '{
  "position": 70, "chart": "bars", "periods": "own", "options": ["form", "field"], "requires": ["form", "field"],
  "title": {"en": "Equity", "es": "Equidad"},
  "about": [
    {"en": "How often applications are approved, and roughly how long they wait, by one answer.",
      "es": "Cuántas solicitudes se aprueban y cuánto esperan aproximadamente, según una respuesta."},
    {"en": "Small groups are withheld, so that nobody can be picked out.",
      "es": "Los grupos pequeños se ocultan para que nadie pueda ser identificado."},
    {"en": "It covers only the periods that lie wholly within the dates, and each row says which days.",
      "es": "Abarca solo los periodos que caen por completo entre las fechas, y cada fila indica qué días."},
    {"en": "Answers such as race and gender count only in quarters that have ended, with at least 20 people.",
      "es": "Respuestas como la raza y el género solo cuentan en trimestres terminados, con al menos 20 personas."}],
  "columns": [
    {"key": "answer", "unit": "text", "label": {"en": "Answer", "es": "Respuesta"}},
    {"key": "decided", "unit": "count", "label": {"en": "Decided", "es": "Decididas"}},
    {"key": "approved", "unit": "count", "label": {"en": "Approved", "es": "Aprobadas"}},
    {"key": "approval_rate", "unit": "share", "charted": true, "label":
      {"en": "Approval rate", "es": "Tasa de aprobación"}},
    {"key": "median_wait_days", "unit": "days", "label":
      {"en": "Median wait in days", "es": "Espera mediana en días"}},
    {"key": "since", "unit": "date", "label": {"en": "From", "es": "Desde"}},
    {"key": "until", "unit": "date", "label": {"en": "To", "es": "Hasta"}}]
}'::jsonb;
$$;

create function app_private.equity_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language sql stable as $$
  select (to_jsonb(r) - '{label, median_wait}'::text[])
    || jsonb_build_object('answer', r.label, 'median_wait_days', (r.median_wait).seconds / 86400)
  from unnest(app_public.equity_report(options ->> 'form', options ->> 'field', range)) r;
$$;
