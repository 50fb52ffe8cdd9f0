-- The parameters of a download, as they stand in its address. An empty one is one that is not given.
create function app_private.read_report_parameters(
  parameters jsonb, out range app_public.report_range, out options jsonb)
language plpgsql stable as $$
declare
  v_since text := nullif(parameters ->> 'since', '');
  v_until text := nullif(parameters ->> 'until', '');
  v_group_by text := lower(nullif(parameters ->> 'groupBy', ''));
begin
  if v_group_by <> all (enum_range(null::app_public.report_period)::text[]) then
    perform app_hidden.fail('INVALID_INPUT', 'A report is grouped by day, week, month or year.');
  end if;
  begin
    -- PostgreSQL would guess at 3/4/2026.
    if v_since !~ '^\d{4}-\d\d-\d\d$' or v_until !~ '^\d{4}-\d\d-\d\d$' then
      raise invalid_datetime_format;
    end if;
    range := (v_since, v_until, v_group_by, nullif(parameters ->> 'timeZone', ''))::app_public.report_range;
  exception when data_exception then
    perform app_hidden.fail('INVALID_INPUT', 'The first and last day of a report are dates such as 2026-01-31.');
  end;
  begin
    options := nullif(parameters ->> 'options', '')::jsonb;
  exception when data_exception or statement_too_complex then
    perform app_hidden.fail('INVALID_INPUT', 'The options of a report are a JSON object.');
  end;
end;
$$;

-- A period also gets its first day, to sort and filter by. An empty cell could pass for zero, so a suppressed row
-- says what it is.
create function app_private.figures_sheet(report app_public.report_table) returns jsonb
language sql stable as $$
  with columns (position, key, header, unit) as (
    select c.ordinality, c.key, c.label, c.unit from unnest(report.columns) with ordinality c
    union all
    select 1.5, 'periodStartsOn',
      app_hidden.in_caller_language('{"en": "Period starts", "es": "Inicio del periodo"}'), 'date'
    where (report.columns[1]).key = 'period'
    union all
    select 1e6, 'suppressed', app_hidden.in_caller_language('{"en": "Withheld", "es": "Oculto"}'), 'text'
    where report.rows @> '[{"suppressed": true}]'
  )
  select jsonb_build_object('name', report.title,
    'columns', array(select jsonb_build_object('header', c.header, 'unit', c.unit) from columns c order by c.position),
    'rows', array(
      select to_jsonb(array(
        select case when c.key <> 'suppressed' then r.item -> c.key when r.item @> '{"suppressed": true}' then to_jsonb(
          app_hidden.in_caller_language('{"en": "So that nobody is identified", "es": "Para no identificar a nadie"}'))
          end
        from columns c order by c.position))
      from app_private.json_items(report.rows) r order by r.index));
$$;

-- What the figures are, for whoever is handed the file.
create function app_private.about_sheet(report app_public.report_table, options jsonb, provider_id uuid) returns jsonb
language sql stable as $$
  select jsonb_build_object('name', app_hidden.in_caller_language('{"en": "About", "es": "Información"}'),
    'columns', jsonb_build_array(
      jsonb_build_object('header', app_hidden.in_caller_language('{"en": "Report", "es": "Informe"}'), 'unit', 'text'),
      jsonb_build_object('header', report.title, 'unit', 'prose')),
    'rows', jsonb_agg(jsonb_build_array(app_hidden.in_caller_language(f.label), f.value) order by f.position))
  from app_public.providers o, app_hidden.in_caller_language('{"en": "No limit", "es": "Sin límite"}') no_limit,
    lateral (values
      (1, '{"en": "Programme", "es": "Programa"}'::jsonb, o.name),
      (2, '{"en": "What is counted", "es": "Qué se cuenta"}', report.about),
      (3, '{"en": "First day", "es": "Primer día"}', coalesce(to_char(report.since, 'YYYY-MM-DD'), no_limit)),
      (4, '{"en": "Last day", "es": "Último día"}', coalesce(to_char(report.until, 'YYYY-MM-DD'), no_limit)),
      (5, '{"en": "Time zone", "es": "Zona horaria"}', report.time_zone),
      (6, '{"en": "Options", "es": "Opciones"}', (
        select string_agg(e.key || ': ' || e.value, ', ') from jsonb_each_text(nullif(options, 'null')) e)),
      (7, '{"en": "Counted at", "es": "Momento del recuento"}',
        to_char(now() at time zone report.time_zone, 'YYYY-MM-DD HH24:MI'))
    ) f (position, label, value)
  where o.id = provider_id and f.value is not null;
$$;

create function app_hidden.export_report(name text, format text, parameters jsonb default '{}') returns jsonb
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_asked record := app_private.read_report_parameters(parameters);
  v_report app_public.report_table := app_public.report_table(name, v_asked.range, v_asked.options);
begin
  if (format in ('csv', 'xlsx')) is not true then
    perform app_hidden.fail('INVALID_INPUT', 'A report is downloaded as csv or xlsx.');
  end if;
  perform app_private.record_event('export_started', v_caller.provider_id, null,
    details => jsonb_strip_nulls(jsonb_build_object('what', 'report', 'format', format, 'report', name,
      'since', v_report.since, 'until', v_report.until, 'options', v_asked.options)));
  return jsonb_build_object(
    'name', concat_ws('_', name, 'from_' || to_char(v_report.since, 'YYYY-MM-DD'),
      'to_' || to_char(v_report.until, 'YYYY-MM-DD')),
    'sheets', jsonb_build_array(
      app_private.figures_sheet(v_report), app_private.about_sheet(v_report, v_asked.options, v_caller.provider_id)));
end;
$$;

comment on function app_hidden.export_report is
  'Records the download of a report, and gives the name and the sheets of its file. For staff.';
grant execute on function app_hidden.export_report to hosthome_api;
