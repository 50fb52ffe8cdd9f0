create function app_public.caseload_report() returns app_public.caseload_row[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
begin
  return array(
    select (s.id, s.name, count(*) filter (where c.role = 'guest'), count(*) filter (where c.role = 'host'),
      count(*) filter (where c.tab = 'staff_turn'))::app_public.caseload_row
    from (
      select * from app_public.people p
      where p.provider_id = v_caller.provider_id and p.role in ('coordinator', 'admin') and p.status = 'active'
    ) s
    full join (
      select c.* from app_public.cases c join app_private.counted_people() p on p.id = c.id where c.tab <> 'closed'
    ) c on c.coordinator_id = s.id
    group by s.id, s.name
    order by s.name nulls last, s.id);
end;
$$;

comment on function app_public.caseload_report is
$$@notNull
Each active staff member's open cases now, and last those that have no active coordinator. For staff.$$;
grant execute on function app_public.caseload_report to hosthome_api;

create function app_private.caseload_report_layout(options jsonb) returns jsonb
language sql immutable as $$ select '{
  "position": 30, "chart": "bars", "periods": "none",
  "title": {"en": "Caseloads", "es": "Carga de casos"},
  "about": [
    {"en": "The cases that are open now, by coordinator.",
      "es": "Los casos abiertos ahora, según quién los coordina."}],
  "columns": [
    {"key": "coordinator", "unit": "text", "label": {"en": "Coordinator", "es": "Coordinador(a)"}},
    {"key": "guests", "unit": "count", "charted": true, "label": {"en": "Guests", "es": "Huéspedes"}},
    {"key": "hosts", "unit": "count", "charted": true, "label": {"en": "Hosts", "es": "Anfitriones"}},
    {"key": "staff_turn", "unit": "count", "label": {"en": "Waiting on staff", "es": "Esperan al equipo"}}]
}'::jsonb;
$$;

create function app_private.caseload_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language sql stable as $$
  select jsonb_build_object(
    'coordinator', coalesce(to_jsonb(r.coordinator_name), '{"en": "No coordinator", "es": "Sin coordinador(a)"}'),
    'coordinatorId', r.coordinator_id, 'guests', r.guests, 'hosts', r.hosts, 'staff_turn', r.staff_turn)
  from unnest(app_public.caseload_report()) r;
$$;
