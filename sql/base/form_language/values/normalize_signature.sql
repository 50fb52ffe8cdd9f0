create function app_private.normalize_signature(value jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_name text := coalesce(app_private.tidy_text(value ->> 'name'), '');
  v_agreed boolean := value @> '{"agreed": true}';
begin
  return case
    when jsonb_typeof(value) <> 'object' then app_private.flawed('signature')
    when v_name = '' and not v_agreed and value - '{agreed,name}'::text[] = '{}' then '{}'
    when v_name = '' or not v_agreed or jsonb_typeof(value -> 'name') <> 'string' then app_private.flawed('signature')
    -- Other keys are dropped: the time and the signer are recorded on submission, never taken from a client.
    else app_private.accepted(jsonb_build_object('agreed', true, 'name', v_name))
  end;
end;
$$;

comment on function app_private.normalize_signature is 'The verdict on a signature.';
