create function app_public.expression_language() returns jsonb
language plpgsql stable security definer set search_path = '' as $$
begin
  perform app_private.require_admin();
  return jsonb_build_object(
    'kinds', (select jsonb_object_agg(t.type, t.compares_as) from app_private.field_types t
      where t.compares_as is not null),
    'operators', (select jsonb_object_agg(k.kind, k.operators) from app_private.comparison_kinds k),
    'functions', (
      select jsonb_object_agg(f.name, jsonb_build_object(
        'takes', array(select to_jsonb(string_to_array(t, ' ')) from unnest(f.takes) t),
        'takesMore', f.takes_more, 'gives', f.gives))
      from app_private.expression_functions f));
end;
$$;

comment on function app_public.expression_language is
$$@notNull
What conditions and calculations are made of: the kind of each field type (`kinds`), the `operators` of each kind, and
the kinds that each of the `functions` takes and gives. For admins.$$;
grant execute on function app_public.expression_language to hosthome_api;
