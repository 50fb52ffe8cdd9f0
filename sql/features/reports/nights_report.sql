create function app_public.nights_report(range app_public.report_range default null) returns app_public.nights_row[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_range app_public.report_range := app_private.report_range(range);
begin
  return array(
    select (n.period, count(*), count(distinct s.id))::app_public.nights_row
    from app_private.counted_matches() m join app_public.stays s on s.match_id = m.id,
      app_private.nights_of(s, v_range) n
    group by n.period order by (n.period).starts_on);
end;
$$;

comment on function app_public.nights_report is
$$@notNull
@param range The days to count, and how to group them.
Nights housed. A night belongs to the day on which it begins, and counts once it is over. For staff.$$;
grant execute on function app_public.nights_report to hosthome_api;

create function app_private.nights_report_layout(options jsonb) returns jsonb
language sql immutable as $$ select '{
  "position": 50, "chart": "columns",
  "title": {"en": "Nights housed", "es": "Noches con techo"},
  "about": [
    {"en": "One for each night of each stay, however many share the room.",
      "es": "Una por cada noche de cada estancia, sin importar cuántas personas comparten la habitación."},
    {"en": "A night belongs to the day on which it begins, and counts once it is over.",
      "es": "Una noche pertenece al día en que empieza, y cuenta cuando termina."}],
  "columns": [
    {"key": "nights", "unit": "count", "charted": true, "label": {"en": "Nights", "es": "Noches"}},
    {"key": "stays", "unit": "count", "label": {"en": "Stays", "es": "Estancias"}}]
}'::jsonb;
$$;

create function app_private.nights_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language sql stable as $$
  select to_jsonb(r) from unnest(app_public.nights_report(range)) r;
$$;
