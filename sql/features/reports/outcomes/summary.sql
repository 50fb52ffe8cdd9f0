create function app_private.summary_report_layout(options jsonb) returns jsonb
language sql stable as $$ select jsonb_insert('{
  "position": 1, "periods": "whole",
  "title": {"en": "Summary for the board", "es": "Resumen para la junta"},
  "about": [
    {"en": "Guests housed had at least one night. Time to a bed runs from first contact to a first stay.",
     "es": "Cada huésped con techo pasó al menos una noche. El tiempo va del primer contacto a la primera estancia."},
    {"en": "A move to another host is not an exit. Returns are counted among exits at least 6 months ago.",
     "es": "Mudarse a otro hogar no es una salida. Los regresos se cuentan entre salidas de hace 6 meses o más."},
    {"en": "Active hosts are those approved and not lost on the last day, even if they have paused.",
     "es": "Los hogares activos son los aprobados y no perdidos el último día, aunque estén en pausa."},
    {"en": "A share of fewer than five exits is withheld, because it could tell what became of one guest.",
     "es": "Una proporción de menos de cinco salidas se oculta, porque podría revelar qué fue de un huésped."}],
  "columns": [
    {"key": "guests_housed", "unit": "count", "label": {"en": "Guests housed", "es": "Huéspedes con techo"}},
    {"key": "nights", "unit": "count", "label": {"en": "Nights housed", "es": "Noches con techo"}},
    {"key": "median_days_to_bed", "unit": "days",
     "label": {"en": "Median time to a bed", "es": "Mediana del tiempo hasta tener cama"}},
    {"key": "median_nights", "unit": "days",
     "label": {"en": "Median length of stay", "es": "Mediana de la duración de la estancia"}},
    {"key": "exits", "unit": "count", "label": {"en": "Exits", "es": "Salidas"}},
    {"key": "stable_share", "unit": "share",
     "label": {"en": "Share of exits to stable housing", "es": "Proporción de salidas a vivienda estable"}},
    {"key": "exits_6_months_ago", "unit": "count",
     "label": {"en": "Exits at least 6 months ago", "es": "Salidas de hace 6 meses o más"}},
    {"key": "return_share", "unit": "share",
     "label": {"en": "Returned within 6 months", "es": "Regresaron en 6 meses"}},
    {"key": "hosts_recruited", "unit": "count", "label": {"en": "Hosts recruited", "es": "Hogares captados"}},
    {"key": "hosts_active", "unit": "count", "label": {"en": "Active hosts", "es": "Hogares activos"}},
    {"key": "hosts_hosting", "unit": "count",
     "label": {"en": "Hosts who had a guest", "es": "Hogares que tuvieron huésped"}},
    {"key": "hosts_lost", "unit": "count", "label": {"en": "Hosts lost", "es": "Hogares perdidos"}}]}'::jsonb,
  '{about, 1}', app_private.about_stable_housing());
$$;

-- Taken from the other reports' rows, so that it cannot disagree with them. `withheld` names the cells that are.
create function app_private.summary_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language sql stable as $$
  select jsonb_build_object('guests_housed', housed.guests, 'nights', housed.nights,
    'median_days_to_bed', bed -> 'median_days', 'median_nights', stays -> 'median_nights',
    'exits', coalesce(stays -> 'exits', '0'), 'stable_share', case when not few.exits then stays -> 'stable_share' end,
    'exits_6_months_ago', coalesce(back -> 'exits', '0'),
    'return_share', case when not few.old_exits then back -> 'share' end,
    'withheld', array_remove(array[
      case when few.exits then 'stable_share' end, case when few.old_exits then 'return_share' end], null),
    'hosts_recruited', coalesce(hosts -> 'recruited', '0'), 'hosts_active', coalesce(hosts -> 'active', '0'),
    'hosts_hosting', coalesce(hosts -> 'hosting', '0'), 'hosts_lost', coalesce(hosts -> 'lost', '0'))
  from (
    select count(distinct coalesce(m.guest_id, m.id)) as guests, count(*) as nights
    from app_private.counted_matches() m join app_public.stays s on s.match_id = m.id, app_private.nights_of(s, range)
  ) housed
  left join app_private.time_to_bed_report_rows(range, '{}') bed on true
  left join app_private.stays_report_rows(range, '{}') stays on true
  left join app_private.returns_report_rows(range, '{}') back on back @> '{"months": 6}'
  left join app_private.hosts_report_rows(range, '{}') hosts on true,
  lateral (values ((stays ->> 'exits')::integer between 1 and 4, (back ->> 'exits')::integer between 1 and 4))
    few (exits, old_exits);
$$;
