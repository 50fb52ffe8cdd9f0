create function app_private.normalize_ssn(typed text) returns jsonb
language plpgsql stable strict as $$
declare
  v_digits text := translate(app_private.tidy_digits(typed), ' -.', '');
begin
  return case when v_digits ~ '^[0-9]{9}$' then app_private.accepted(v_digits) else app_private.flawed('ssn') end;
end;
$$;

comment on function app_private.normalize_ssn is
  'The verdict on a Social Security or taxpayer number: any nine digits.';
