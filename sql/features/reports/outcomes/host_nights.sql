create function app_private.host_nights_report_layout(options jsonb) returns jsonb
language sql stable as $$
  select l || jsonb_build_object(
    'columns', case when options ->> 'rate' <> '' then l -> 'columns' else (l -> 'columns') - -1 - -1 end,
    'about', l -> 'about' || case when (options ->> 'rate' <> '') is not true then '[]'::jsonb
      when options ->> 'per' = 'home' then
        '[{"en": "The amount is the rate for each night with a guest, however many guests there were.",
           "es": "El importe es la tarifa por cada noche con huésped, sin importar cuántos hubo."}]'
      else '[{"en": "The amount is the rate for each night of each guest.",
              "es": "El importe es la tarifa por cada noche de cada huésped."}]' end)
  from (select '{
  "position": 64, "chart": "none", "periods": "own", "groupBy": "month", "options": ["rate", "per"],
  "title": {"en": "Nights for each host", "es": "Noches por hogar anfitrión"},
  "about": [
    {"en": "The nights that each host gave in each month. Two guests at once are two nights, and one with a guest.",
     "es": "Las noches de cada hogar en cada mes. Dos huéspedes a la vez son dos noches, y una noche con huésped."},
    {"en": "A night belongs to the day on which it begins, and counts once it is over. Read the notes before you pay.",
     "es": "Una noche es del día en que empieza, y cuenta cuando termina. Lee las notas antes de pagar."}],
  "columns": [
    {"key": "host", "unit": "text", "label": {"en": "Host", "es": "Hogar anfitrión"}},
    {"key": "email", "unit": "text", "label": {"en": "Email", "es": "Correo"}},
    {"key": "note", "unit": "text", "label": {"en": "Note", "es": "Nota"}},
    {"key": "nights", "unit": "count", "label": {"en": "Nights", "es": "Noches"}},
    {"key": "home_nights", "unit": "count", "label": {"en": "Nights with a guest", "es": "Noches con huésped"}},
    {"key": "rate", "unit": "money", "empty": null, "label": {"en": "Rate", "es": "Tarifa"}},
    {"key": "amount", "unit": "money", "label": {"en": "Amount", "es": "Importe"}}]}'::jsonb) layout (l);
$$;

-- Read from its text, so that nothing is rounded. A currency sign before it is dropped. Null if there is none.
create function app_private.nightly_rate(options jsonb) returns numeric
language plpgsql stable as $$
declare
  v_rate text := regexp_replace(nullif(options ->> 'rate', ''), '^\s*[$£€]', '');
begin
  if btrim(v_rate) !~ '^[0-9]{1,7}(\.[0-9]{1,2})?$' then
    perform app_hidden.fail('INVALID_INPUT', 'Write the rate as a number with at most two decimals, such as 32.50.');
  elsif options ->> 'per' not in ('guest', 'home') then
    perform app_hidden.fail('INVALID_INPUT', 'A rate is per guest or per home.');
  end if;
  return round(v_rate::numeric, 2);
end;
$$;

-- What someone who pays from a row must know, as whole sentences.
create function app_private.stipend_note(
  host app_public.people, period app_public.period_key, range app_public.report_range, is_overdue boolean,
  is_incomplete boolean
) returns text
language sql stable as $$
  select string_agg(app_hidden.in_caller_language(n.words), ' ')
  from (select (period.starts_on + ('1 ' || range.group_by)::interval)::date - 1) p (last_day), lateral (values
    (is_incomplete,
     '{"en": "A blind review hides some of this period''s stays from you. Have a colleague make this list.",
       "es": "Una revisión ciega te oculta estancias de este periodo. Pide a un colega que haga esta lista."}'::jsonb),
    (p.last_day >= (now() at time zone range.time_zone)::date,
     '{"en": "This period is not over.", "es": "Este periodo no ha terminado."}'),
    (range.since > period.starts_on or range.until < p.last_day,
     '{"en": "The dates cover only part of this period.", "es": "Las fechas cubren solo parte de este periodo."}'),
    (is_overdue,
     '{"en": "A stay is past its planned end. Check that the guest is still there.",
       "es": "Una estancia pasó su fin previsto. Comprueba que la persona sigue allí."}'),
    (exists (select from app_public.merges g where g.person_id = host.id and g.created_at >= period.starts_on::timestamp
       at time zone range.time_zone),
     '{"en": "Two records were merged into this one. Check what was paid under the other.",
       "es": "Se fusionaron dos registros en este. Comprueba lo que se pagó con el otro."}')
  ) n (applies, words)
  where n.applies;
$$;

-- The figures are those of the nights report. Stays that a blind review hides make one row without figures, because
-- adding them to their hosts' rows would tell the reader where the hidden person lives.
create function app_private.host_nights_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language plpgsql stable as $$
declare
  v_rate numeric := app_private.nightly_rate(options);
begin
  return query
  with given as (
    select n.period, m.host_id, m.id is null as is_hidden, count(*) as nights, count(distinct n.day) as home_nights,
      bool_or(m.id is not null and s.ended_on is null and n.day >= s.planned_end_on) as is_overdue,
      bool_or(bool_or(m.id is null)) over (partition by n.period) as is_incomplete
    from app_public.stays s left join app_private.counted_matches() m on m.id = s.match_id,
      app_private.nights_of(s, range) n
    where s.provider_id = (select app_hidden.staff_provider_id())
    group by n.period, m.host_id, m.id is null
  )
  select jsonb_build_object(
      'period', g.period, 'note', app_private.stipend_note(h, g.period, range, g.is_overdue, g.is_incomplete))
    || case when g.is_hidden
      then jsonb_build_object('suppressed', true,
        'host', '{"en": "Hidden by a blind review", "es": "Oculto por una revisión ciega"}'::jsonb)
      else jsonb_build_object('host_id', h.id, 'email', h.email, 'nights', g.nights, 'home_nights', g.home_nights,
        'host', coalesce(to_jsonb(h.name), '{"en": "An erased host", "es": "Un hogar borrado"}'),
        'rate', v_rate, 'amount', v_rate * case options ->> 'per' when 'home' then g.home_nights else g.nights end) end
  from given g left join app_public.people h on h.id = g.host_id and h.status <> 'erased'
  order by (g.period).starts_on, g.is_hidden, h.name, g.host_id;
end;
$$;
