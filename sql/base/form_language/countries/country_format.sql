create function app_private.country_format(locale jsonb, out calling_code text, out trunk_prefix text,
  out national_number text, out date_order text, out decimal_mark text)
language plpgsql stable set plan_cache_mode = force_generic_plan as $$
declare
  v_country text := upper(locale ->> 'country');
begin
  select f.calling_code, f.trunk_prefix, f.national_number, f.date_order, f.decimal_mark
  into calling_code, trunk_prefix, national_number, date_order, decimal_mark
  from app_private.country_formats f
  where v_country = any (f.countries)
  limit 1;
  date_order := coalesce(date_order, case when v_country is null then 'either' else 'day' end);
end;
$$;

comment on function app_private.country_format is
  'The conventions of the locale''s country; null where they are not known.';
