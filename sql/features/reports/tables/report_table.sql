-- Every column gets a cell, texts are in the caller's language, and a suppressed row keeps no figure.
create function app_private.finished_report_row(given jsonb, columns jsonb) returns jsonb
language sql stable as $$
  select (given - 'period')
    || jsonb_object_agg(c.key, case
      when given @> '{"suppressed": true}' and c.unit not in ('text', 'date') then null
      when jsonb_typeof(given -> c.key) = 'object' then to_jsonb(app_hidden.in_caller_language(given -> c.key))
      else given -> c.key end)
    || jsonb_strip_nulls(
      jsonb_build_object('period', given #> '{period, name}', 'periodStartsOn', given #> '{period, starts_on}'))
  from jsonb_to_recordset(columns) c (key text, unit text);
$$;

create function app_private.report_rows(name text, layout jsonb, range app_public.report_range, options jsonb)
returns jsonb
language plpgsql stable as $$
declare
  v_is_filled boolean := range.group_by is not null and layout ->> 'periods' = 'calendar';
  v_rows jsonb[];
begin
  if v_is_filled then
    perform app_private.report_periods(range, null); -- Refuses too many periods before any work is done.
  end if;
  execute format('select array(select app_private.%I($1, $2))', name || '_report_rows')
  into v_rows using range, options;
  if v_is_filled then
    v_rows := v_rows || app_private.empty_period_rows(v_rows, layout -> 'columns', range);
  end if;
  return to_jsonb(array(
    select app_private.finished_report_row(r.given, layout -> 'columns')
    from unnest(v_rows) with ordinality r (given, number)
    order by (r.given #>> '{period, starts_on}')::date, r.number));
end;
$$;

create function app_public.report_table(
  name text, range app_public.report_range default null, options jsonb default null
) returns app_public.report_table
language plpgsql stable security definer set search_path = '' as $$
declare
  v_range app_public.report_range := app_private.report_range(range);
  v_layout jsonb := app_private.report_layout(name);
  v_options jsonb := coalesce(nullif(options, 'null'), '{}');
  v_period_column constant jsonb := '[{"key": "period", "unit": "text", "label": {"en": "Period", "es": "Periodo"}}]';
begin
  if v_layout ->> 'role' = 'admin' then
    perform app_private.require_admin();
  end if;
  perform app_private.check_report_options(v_layout, v_options);
  v_layout := app_private.report_layout(name, v_options);
  if v_layout ->> 'periods' = 'none' then
    v_range := ('-infinity'::date, 'infinity'::date, null::app_public.report_period, v_range.time_zone);
  elsif v_layout ->> 'periods' = 'whole' then
    v_range.group_by := null;
  elsif v_range.group_by is null then
    v_range.group_by := v_layout ->> 'groupBy';
  end if;

  return (
    name, app_private.report_words(v_layout -> 'title'), app_private.report_words(v_layout -> 'about'),
    v_layout ->> 'chart',
    array(
      select (c.item ->> 'key', app_private.report_words(c.item -> 'label'), c.item ->> 'unit',
        c.item @> '{"charted": true}')::app_public.report_column
      from app_private.json_items(
        case when v_range.group_by is null then '[]' else v_period_column end || (v_layout -> 'columns')) c
      order by c.index),
    app_private.report_rows(name, v_layout, v_range, v_options),
    nullif(v_range.since, '-infinity'), nullif(v_range.until, 'infinity'), v_range.time_zone
  )::app_public.report_table;
end;
$$;

comment on function app_public.report_table is
$$@notNull
@param name One of the names that `reports` lists.
@param range The days to count, and how to group them into at most 1,000 periods.
@param options An object with those of the report's options that are wanted.
Any report as a table, in the caller's language. For staff.$$;
grant execute on function app_public.report_table to hosthome_api;
