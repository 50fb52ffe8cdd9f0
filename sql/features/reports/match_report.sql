create function app_public.match_report(range app_public.report_range default null) returns app_public.match_row[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_range app_public.report_range := app_private.report_range(range);
begin
  return array(
    select (
      k.key, count(*), count(*) filter (where m.status < 'staying'), count(*) filter (where m.status = 'cancelled'),
      count(*) filter (where m.status in ('staying', 'ended')))::app_public.match_row
    from app_private.counted_matches() m, app_private.period_at(m.created_at, v_range) k
    group by k.key order by (k.key).starts_on);
end;
$$;

comment on function app_public.match_report is
$$@notNull
@param range The days in which matches were made, and how to group them.
The matches made in each period, and what has become of them. For staff.$$;
grant execute on function app_public.match_report to hosthome_api;

create function app_private.matches_report_layout(options jsonb) returns jsonb
language sql immutable as $$ select '{
  "position": 40, "chart": "columns",
  "title": {"en": "Matches", "es": "Emparejamientos"},
  "about": [
    {"en": "The matches made in the period, and what has become of them by now.",
      "es": "Los emparejamientos hechos en el periodo, y qué ha sido de ellos hasta hoy."}],
  "columns": [
    {"key": "made", "unit": "count", "charted": true, "label": {"en": "Made", "es": "Hechos"}},
    {"key": "pending", "unit": "count", "label": {"en": "Under way", "es": "En curso"}},
    {"key": "cancelled", "unit": "count", "label": {"en": "Cancelled", "es": "Cancelados"}},
    {"key": "became_stays", "unit": "count", "charted": true, "label": {"en": "Became stays", "es": "Con estancia"}}]
}'::jsonb;
$$;

create function app_private.matches_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language sql stable as $$
  select to_jsonb(r) from unnest(app_public.match_report(range)) r;
$$;
