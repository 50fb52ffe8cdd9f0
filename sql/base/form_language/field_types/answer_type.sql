create function app_private.answer_type(field jsonb) returns text
language sql immutable as $$
  select case field ->> 'type' when 'calculated' then field ->> 'as' else field ->> 'type' end;
$$;

comment on function app_private.answer_type is 'The type of a field''s value: its own, or the one it is calculated as.';
