-- A moment on a zone's clocks, as a map by language. The server's own locales cannot be relied on.
create function app_private.time_in_words(instant timestamptz, time_zone text) returns jsonb
language sql stable as $$
  select jsonb_build_object(
    'en', to_char(wall, 'FMDay, FMMonth FMDD, YYYY "at" FMHH12:MI AM') || zone,
    'es', format('%s %s de %s de %s, %s',
      ('{lunes, martes, miércoles, jueves, viernes, sábado, domingo}'::text[])[extract(isodow from wall)],
      extract(day from wall),
      ('{enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, '
      'diciembre}'::text[])[extract(month from wall)],
      extract(year from wall), to_char(wall, 'HH24:MI "h"')) || zone)
  from (select instant at time zone time_zone, format(' (%s)', replace(time_zone, '_', ' '))) t (wall, zone);
$$;
