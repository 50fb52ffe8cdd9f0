create function app_public.form_vocabulary() returns jsonb
language plpgsql stable security definer set search_path = '' as $$
begin
  perform app_private.require_admin();
  return jsonb_build_object(
    'types', (
      select jsonb_object_agg(t.type, jsonb_build_object('comparesAs', t.compares_as, 'identifies', t.identifies,
        'secret', t.secret, 'reportable', t.reportable, 'givenBy', t.given_by, 'options', t.options))
      from app_private.field_types t),
    'bindings', (select jsonb_agg(to_jsonb(b)) from app_private.binding_targets b),
    'alerts', (
      select jsonb_agg(a.alert || jsonb_build_object('onlyInCheckIns', a.only_in_check_ins))
      from app_private.built_in_form_alerts a));
end;
$$;

comment on function app_public.form_vocabulary is
$$@notNull
What an editor of forms can offer: the field `types` with their options, the `bindings`, and the built-in `alerts`.
For admins.$$;
grant execute on function app_public.form_vocabulary to hosthome_api;
