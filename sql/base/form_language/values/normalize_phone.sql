create function app_private.normalize_phone(typed text, locale jsonb) returns jsonb
language plpgsql stable strict as $$
declare
  -- "+44 (0)20 …" shows a zero that is dialled only at home. Contact apps add direction marks when copying.
  v_number text := translate(
    case when typed like '+%' then replace(typed, '(0)', '') else typed end,
    E' ().-/\u00a0\u2010\u2011\u2013\u202a\u202c\u202d', '');
  v_home record;
begin
  if v_number not like '+%' then
    v_home := app_private.country_format(locale);
    if v_home.calling_code = '1' and v_number like '011%' then
      v_number := '+' || substr(v_number, 4);
    elsif v_home.calling_code = '61' and v_number like '0011%' then
      v_number := '+' || substr(v_number, 5);
    elsif v_number like '00%' then
      v_number := '+' || substr(v_number, 3);
    else
      -- Where the trunk prefix is 0, a number without it may lack its area code.
      v_number := '+' || v_home.calling_code
        || substring(v_number from '^' || replace(v_home.trunk_prefix, '1', '1?') || '(' || v_home.national_number || ')$');
    end if;
  end if;

  if v_number ~ '^\+(1[2-9][0-9]{9}|[2-9][0-9]{7,14})$' then
    return app_private.accepted(v_number);
  end if;
  return app_private.flawed('phone');
end;
$$;

comment on function app_private.normalize_phone is
  'The verdict on a phone number, as E.164. Without a country code it is read as one of the locale''s country.';
