-- Records the export, and returns its sheets: each has `name` and `columns`, and is what export_page takes.
create function app_private.start_export(provider_id uuid, what text, format text, form_code text, repeat_ref text)
returns jsonb
language plpgsql volatile as $$
declare
  v_sheets jsonb := '[{"name": "people", "columns": [
    {"header": "Name"}, {"header": "Email"}, {"header": "Role"}, {"header": "Phone"}, {"header": "Language"},
    {"header": "Coordinator"}, {"header": "Status"}, {"header": "Enrollment"}, {"header": "Stage"},
    {"header": "Created at", "format": "time"}, {"header": "ID"}]}]';
begin
  if (what in ('people', 'responses', 'extension') and format in ('csv', 'xlsx', 'zip')) is not true then
    perform app_hidden.fail('INVALID_INPUT', 'An export is of people or responses, as csv, xlsx or zip.');
  elsif what = 'extension' then
    v_sheets := app_private.extension_sheets(form_code);
  elsif what = 'responses' then
    if not exists (select from app_public.forms f
      where f.provider_id = start_export.provider_id and f.code = form_code and f.status <> 'draft') then
      perform app_hidden.fail('NOT_FOUND', 'There is no such form.');
    end if;
    v_sheets := app_private.response_sheets(provider_id, form_code);
  end if;

  select jsonb_agg(
    s.item || jsonb_build_object('what', what, 'providerId', o.id, 'timeZone', o.time_zone, 'until', now())
    order by s.index)
  into v_sheets
  from app_private.json_items(v_sheets) s, app_public.providers o
  where o.id = provider_id
    and (s.item ->> 'repeat' is not distinct from repeat_ref or (repeat_ref is null and format <> 'csv'));
  if v_sheets is null then
    perform app_hidden.fail('NOT_FOUND', 'There is no such repeat.');
  end if;

  perform app_private.record_event('export_started', provider_id, null,
    details => jsonb_strip_nulls(jsonb_build_object('what', what, 'format', format,
      'form', form_code, 'repeat', repeat_ref)));
  return v_sheets;
end;
$$;

create function app_hidden.begin_export(
  what text, format text, form_code text default null, repeat_ref text default null
) returns jsonb
language sql volatile security definer set search_path = '' as $$
  select app_private.start_export((app_private.require_staff()).provider_id, what, format, form_code, repeat_ref);
$$;

grant execute on function app_hidden.begin_export to hosthome_api;
