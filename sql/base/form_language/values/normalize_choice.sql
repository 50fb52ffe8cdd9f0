create function app_private.normalize_choice(field jsonb, value jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_multiple boolean := field @> '{"multiple": true}';
  v_values jsonb := jsonb_path_query_array(field, '$.choices[*].value');
  v_chosen jsonb := jsonb_path_query_array(value, 'lax $[*]');
begin
  if v_chosen @? 'strict $[*] ? (@.type() == "object" || @.type() == "array")'
    or (not v_multiple and jsonb_array_length(v_chosen) > 1)
  then
    return null;
  end if;

  if not v_values @> v_chosen then
    v_chosen := app_private.resolve_choices(field, v_chosen);
  end if;
  if v_chosen @> 'null' then
    return app_private.flawed('choice');
  elsif v_chosen = '[]' then
    return '{}';
  elsif not v_multiple then
    return app_private.accepted(v_chosen -> 0);
  end if;

  v_chosen := app_private.distinct_items(v_chosen);
  return case
    when jsonb_array_length(v_chosen) < (field -> 'min')::integer
      then app_private.flawed('too_few_choices', field ->> 'min')
    when jsonb_array_length(v_chosen) > (field -> 'max')::integer
      then app_private.flawed('too_many_choices', field ->> 'max')
    else app_private.accepted(v_chosen)
  end;
end;
$$;

comment on function app_private.normalize_choice is 'The verdict on one choice or several.';
