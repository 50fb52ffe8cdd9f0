create function app_private.normalize_phone(typed text, locale jsonb) returns jsonb
language plpgsql stable strict as $$
declare
  v_number text := regexp_replace(lower(app_private.tidy_digits(typed)), '^tel: ?', '');
  v_extension text;
  v_home record;
begin
  -- A number with an extension can be neither texted nor written as E.164, and without it may reach someone else.
  if length(v_number) <= 100 and v_number ~ '[a-z#,;]' then
    v_extension := substring(v_number from
      '[0-9][ ,;(/-]*(?:e?xt?n?|extensi[oó]n|anexo|int|interno|ramal|poste|[pw#,;])[ .:=#]*([0-9]{1,8})[)#]?$');
    if v_extension is not null then
      return app_private.flawed('phone_extension', v_extension);
    end if;
  end if;

  -- "+44 (0)20 …" shows a zero that is dialled only at home. Japanese keyboards type a vowel mark for a hyphen.
  v_number := translate(
    case when v_number like '+%' then replace(v_number, '(0)', '') else v_number end, E' \t().-/\u30fc', '');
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
        || substring(
          v_number from '^' || replace(v_home.trunk_prefix, '1', '1?') || '(' || v_home.national_number || ')$');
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
