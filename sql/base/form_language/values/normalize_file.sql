create function app_private.normalize_file(field jsonb, value jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_max integer := coalesce((field -> 'max')::integer, 100);
  v_ids jsonb := jsonb_path_query_array(value, 'lax $[*]');
begin
  if v_ids @? 'strict $[*] ? (@.type() != "string"
    || !(@ like_regex "^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$" flag "i"))' then
    return app_private.flawed('file');
  end if;
  v_ids := app_private.distinct_items(lower(v_ids::text collate "C")::jsonb);
  return case
    when jsonb_array_length(v_ids) > v_max then app_private.flawed('too_many_items', v_max::text)
    else app_private.accepted(v_ids)
  end;
end;
$$;

comment on function app_private.normalize_file is
  'The verdict on a list of upload ids. Whose uploads they are is checked on saving.';
