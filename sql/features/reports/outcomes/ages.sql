create function app_private.ages_report_layout(options jsonb) returns jsonb
language sql stable as $$ select '{
  "position": 79, "chart": "bars", "periods": "whole",
  "title": {"en": "Ages of guests housed", "es": "Edades de los huéspedes con techo"},
  "about": [
    {"en": "Each guest with a night in these days counts once, at their age on the first of those nights.",
     "es": "Cada huésped con alguna noche en estos días cuenta una vez, con su edad en la primera de esas noches."},
    {"en": "Their partners and children do not count. The age of someone who was erased is not known.",
     "es": "Sus parejas e hijos no cuentan. No se sabe la edad de una persona cuyos datos se borraron."},
    {"en": "Groups under 5 are withheld, with any others that would give someone away.",
     "es": "Se ocultan los grupos de menos de 5 y los que delatarían a alguien."}],
  "columns": [
    {"key": "age", "unit": "text", "label": {"en": "Age", "es": "Edad"}},
    {"key": "guests", "unit": "count", "charted": true,
     "label": {"en": "Guests housed", "es": "Huéspedes con techo"}},
    {"key": "share", "unit": "share", "label": {"en": "Share of total", "es": "Proporción del total"}}]}'::jsonb;
$$;

-- The total is the summary's guests housed. A date of birth tells who someone is, so small groups are withheld.
create function app_private.ages_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language sql stable as $$
  with housed as (
    select extract(year from age(min(n.day), d.birth_date))::integer as age
    from app_private.counted_matches() m join app_public.stays s on s.match_id = m.id
    left join app_public.personal_details d on d.person_id = m.guest_id,
      app_private.nights_of(s, range) n
    group by coalesce(m.guest_id, m.id), d.birth_date
  ), bands as (
    select b.position, b.value, b.label, (select count(*) from housed h where coalesce(h.age, -1) <@ b.ages) as guests
    from (values
      (1, 'under_18', '[0,17]'::int4range, '{"en": "Under 18", "es": "Menos de 18"}'::jsonb),
      (2, '18_to_20', '[18,20]', '{"en": "18 to 20", "es": "De 18 a 20"}'),
      (3, '21_to_24', '[21,24]', '{"en": "21 to 24", "es": "De 21 a 24"}'),
      (4, 'over_24', '[25,)', '{"en": "25 or older", "es": "25 o más"}'),
      (5, 'unknown', '(,0)', '{"en": "Not known", "es": "No se sabe"}'),
      (6, '$total', '(,)', '{"en": "Total", "es": "Total"}')) b (position, value, ages, label)
  )
  select jsonb_build_object('value', b.value, 'age', b.label, 'guests', b.guests,
    'share', app_private.share_of(b.guests, w.total), 'suppressed', b.value <> all (w.shown))
  from bands b, (
    select sum(p.guests)::bigint, '$total'::text || app_private.shown_groups(
      array_agg(p.value order by p.position), array_agg(p.guests order by p.position))
    from bands p where p.value <> '$total') w (total, shown)
  where w.total > 0
  order by b.position;
$$;
