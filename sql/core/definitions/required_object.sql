-- An argument that must be a JSON object. Left out, it is an empty one.
create function app_private.required_object(value jsonb, label text) returns jsonb
language plpgsql stable as $$
begin
  if jsonb_typeof(value) <> 'object' then
    perform app_hidden.fail('INVALID_INPUT', format('The %s must be an object.', label));
  end if;
  return coalesce(value, '{}');
end;
$$;
