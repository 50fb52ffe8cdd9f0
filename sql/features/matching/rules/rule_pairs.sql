-- A provider's available rule set; null if it has none.
create function app_private.match_settings(provider_id uuid) returns jsonb
language plpgsql stable as $$
begin
  return (select s.definition from app_public.match_rule_sets s where s.provider_id = match_settings.provider_id
    and s.status = 'available');
end;
$$;

-- The top-level fields, by ref, of a form's available version, or of a definition about to replace it.
-- People are matched on the version they answered, so a field is for reports only if any version says so.
create function app_private.rule_fields(provider_id uuid, code text, incoming jsonb default null) returns jsonb
language sql stable as $$
  select jsonb_object_agg(
    f.ref, f.field || case when f.ref = any (e.refs) then '{"reportOnly": true}' else '{}' end::jsonb)
  from app_private.ever_report_only_refs(provider_id, code) e (refs), app_private.form_fields(
    case when incoming ->> 'code' = code then incoming
      else (app_private.available_form(provider_id, code)).definition end) f
  where f.parent_ref is null;
$$;

-- A rule fires when any of its pairs of conditions holds. `shared` stands for a pair per choice that two fields have in
-- common.
create function app_private.rule_pairs(rule jsonb, guest_fields jsonb, host_fields jsonb)
returns table (guest jsonb, host jsonb)
language sql stable as $$
  select rule -> 'guest', rule -> 'host' where rule ?| '{guest, host}'
  union all
  select p.item -> 'guest', p.item -> 'host' from app_private.json_items(rule -> 'anyOf') p
  union all
  select jsonb_build_object('field', s.guest_ref, 'op', 'in', 'value', jsonb_build_array(c.item -> 'value')),
    jsonb_build_object('field', s.host_ref, 'op', 'in', 'value', jsonb_build_array(c.item -> 'value'))
  from (select rule #>> '{shared, guest}', rule #>> '{shared, host}') s (guest_ref, host_ref),
    app_private.json_items(guest_fields -> s.guest_ref -> 'choices') c
  where host_fields -> s.host_ref -> 'choices' @> jsonb_build_array(jsonb_build_object('value', c.item -> 'value'));
$$;
