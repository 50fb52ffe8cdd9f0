create function app_private.normalize_text(field jsonb, typed text) returns jsonb
language plpgsql stable strict as $$
declare
  -- Matching takes time in proportion to the length, so a pattern brings a limit of its own.
  v_max integer := least((field -> 'maxLength')::integer, case when field ? 'pattern' then 500 end);
begin
  if length(typed) < (field -> 'minLength')::integer then
    return app_private.flawed('too_short', field ->> 'minLength');
  elsif length(typed) > v_max then
    return app_private.flawed('too_long', v_max::text);
  elsif not app_private.matches_pattern(typed, field ->> 'pattern') then
    return app_private.flawed('pattern');
  end if;
  return app_private.accepted(typed);
end;
$$;

comment on function app_private.normalize_text is 'The verdict on a short or long text.';
