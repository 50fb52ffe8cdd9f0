create function app_private.accepted(value anyelement) returns jsonb
language sql stable as $$
  select jsonb_build_object('value', value);
$$;

comment on function app_private.accepted is 'The verdict on a valid answer, with its normal form.';
