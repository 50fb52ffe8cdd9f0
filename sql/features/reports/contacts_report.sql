create function app_private.contact_label(split text, value text) returns jsonb
language sql immutable as $$ select '{
  "kind": {
    "catch_up": {"en": "Catching up", "es": "Ponerse al día"},
    "planning": {"en": "Housing, school or work", "es": "Vivienda, estudios o trabajo"},
    "practical_help": {"en": "Practical help", "es": "Ayuda práctica"},
    "conflict": {"en": "Trouble in the home", "es": "Problemas en el hogar"},
    "crisis": {"en": "A crisis", "es": "Una crisis"},
    "other": {"en": "Something else", "es": "Otro asunto"},
    "someone_else": {"en": "With someone else, about them", "es": "Con otra persona, sobre su caso"}},
  "channel": {
    "in_person": {"en": "In person", "es": "En persona"},
    "phone": {"en": "Phone call", "es": "Llamada"},
    "video": {"en": "Video call", "es": "Videollamada"},
    "text": {"en": "Text or message", "es": "Mensaje"},
    "email": {"en": "Email", "es": "Correo"},
    "other": {"en": "Another way", "es": "Otra vía"}}}'::jsonb -> split -> value;
$$;

create function app_private.contacts_report_layout(options jsonb) returns jsonb
language sql stable as $$
  select '{
    "position": 65, "options": ["by"],
    "title": {"en": "Contacts", "es": "Contactos"},
    "about": [
      {"en": "The contacts with guests and hosts that staff logged, by the day on which they happened.",
        "es": "Los contactos con huéspedes y anfitriones que anotó el equipo, según el día en que ocurrieron."},
      {"en": "Contacts and hours include failed attempts and talks with someone else about the person.",
        "es": "Los contactos y las horas incluyen los intentos fallidos y las conversaciones con otra persona."},
      {"en": "A contact that was logged without minutes adds no hours.",
        "es": "Un contacto anotado sin minutos no suma horas."},
      {"en": "Each person who was reached counts once in a row, so that column cannot be added up.",
        "es": "Cada persona contactada cuenta una vez por fila, así que esa columna no se puede sumar."}]}'::jsonb
    || jsonb_build_object('chart', case when options ->> 'by' is null then 'columns' else 'bars' end,
    'columns', coalesce('{
      "kind": [{"key": "kind", "unit": "text", "label": {"en": "Kind", "es": "Tipo"}}],
      "channel": [{"key": "channel", "unit": "text", "label": {"en": "Channel", "es": "Vía"}}],
      "staff": [{"key": "staff", "unit": "text", "label": {"en": "Staff member", "es": "Miembro del equipo"}}]
    }'::jsonb -> (options ->> 'by'), '[]') || '[
      {"key": "contacts", "unit": "count", "charted": true, "label": {"en": "Contacts", "es": "Contactos"}},
      {"key": "reached", "unit": "count", "charted": true, "label": {"en": "Reached", "es": "Logrados"}},
      {"key": "people", "unit": "count", "label": {"en": "People reached", "es": "Personas contactadas"}},
      {"key": "hours", "unit": "hours", "charted": true, "empty": 0, "label": {"en": "Hours", "es": "Horas"}}]');
$$;

create function app_private.contacts_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language plpgsql stable as $$
declare
  v_by text := options ->> 'by';
begin
  if v_by not in ('kind', 'channel', 'staff') then
    perform app_hidden.fail('INVALID_INPUT', 'Contacts can be split by kind, channel or staff.');
  end if;
  return query
  select jsonb_build_object(
      'period', k.key, 'contacts', count(*), 'reached', count(*) filter (where n.reached),
      'people', count(distinct n.person_id) filter (where n.reached),
      'hours', round(coalesce(sum(n.minutes), 0) / 60.0, 2))
    || case when v_by is null then '{}' else jsonb_build_object(
      v_by, coalesce(app_private.contact_label(v_by, g.value), to_jsonb(min(a.name)))) end
  from app_private.counted_people() p
  join app_public.notes n on n.person_id = p.id and n.channel is not null
  left join app_public.people a on a.id = n.author_id
  cross join app_private.period_at(n.occurred_at, range) k
  cross join lateral (
    select case v_by when 'kind' then n.kind::text when 'channel' then n.channel::text when 'staff' then a.id::text end
  ) g (value)
  group by k.key, g.value
  order by count(*) desc, g.value;
end;
$$;
