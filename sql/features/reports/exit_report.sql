create function app_public.exit_report(range app_public.report_range default null) returns app_public.exit_row[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_range app_public.report_range := app_private.report_range(range);
begin
  return array(
    select (k.key, x.destination, count(*))::app_public.exit_row
    from app_private.counted_matches() m join app_public.stays s on s.match_id = m.id
    join app_public.stay_exits x on x.stay_id = s.id,
      app_private.period_of(s.ended_on, v_range) k
    group by k.key, x.destination order by (k.key).starts_on, x.destination);
end;
$$;

comment on function app_public.exit_report is
$$@notNull
@param range The days in which stays ended, and how to group them.
Where guests went when their stays ended. For staff.$$;
grant execute on function app_public.exit_report to hosthome_api;

create function app_private.exits_report_layout(options jsonb) returns jsonb
language sql immutable as $$ select '{
  "position": 60, "chart": "bars",
  "title": {"en": "Where guests went", "es": "Adónde fueron los huéspedes"},
  "about": [
    {"en": "The stays that ended in the period, by where the guest went.",
      "es": "Las estancias que terminaron en el periodo, según adónde fue cada huésped."},
    {"en": "Moves to another host count here, so the total can be more than the exits in other reports.",
      "es": "Aquí cuentan los traslados a otro hogar, y el total puede superar las salidas de otros informes."}],
  "columns": [
    {"key": "destination", "unit": "text", "label": {"en": "Destination", "es": "Destino"}},
    {"key": "exits", "unit": "count", "charted": true, "label": {"en": "Moves out", "es": "Salidas"}}]
}'::jsonb;
$$;

create function app_private.exits_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language sql stable as $$
  select jsonb_build_object('period', r.period, 'destination', app_private.destination_label(r.destination),
    'value', r.destination, 'exits', r.exits)
  from unnest(app_public.exit_report(range)) r;
$$;
