-- Each preset is some whole months, counted from the start of the present month, quarter or year.
create function app_private.presets_on(today date, fiscal_month integer) returns setof app_public.report_preset
language sql stable as $$
  select p.key, app_hidden.in_caller_language(p.label), since::date, (since + make_interval(months => p.span))::date - 1
  from mod(date_part('month', today)::integer - fiscal_month + 12, 12) into_fiscal,
    int4(date_part('month', today) - 1) into_year,
    lateral (values
      (1, 'this_month', 0, 1, '{"en": "This month", "es": "Este mes"}'::jsonb),
      (2, 'last_month', 1, 1, '{"en": "Last month", "es": "El mes pasado"}'),
      (3, 'this_quarter', into_fiscal % 3, 3, '{"en": "This quarter", "es": "Este trimestre"}'),
      (4, 'last_quarter', into_fiscal % 3 + 3, 3, '{"en": "Last quarter", "es": "El trimestre pasado"}'),
      (5, 'this_fiscal_year', into_fiscal, 12, '{"en": "This fiscal year", "es": "Este año fiscal"}'),
      (6, 'last_fiscal_year', into_fiscal + 12, 12, '{"en": "Last fiscal year", "es": "El año fiscal pasado"}'),
      (7, 'this_year', into_year, 12, '{"en": "This calendar year", "es": "Este año calendario"}'),
      (8, 'last_year', into_year + 12, 12, '{"en": "Last calendar year", "es": "El año calendario pasado"}'),
      (9, 'last_12_months', 11, 12, '{"en": "Last 12 months", "es": "Los últimos 12 meses"}')
    ) p (position, key, months_back, span, label),
    date_trunc('month', today - make_interval(months => p.months_back)) since
  order by p.position;
$$;

create function app_public.report_presets() returns app_public.report_preset[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
begin
  return array(
    select app_private.presets_on(app_private.provider_today(o.id), o.fiscal_year_start_month)
    from app_public.providers o where o.id = v_caller.provider_id);
end;
$$;

comment on function app_public.report_presets is
$$@notNull
The usual ranges of a report, as of the provider's today. Quarters are those of its fiscal year. For staff.$$;
grant execute on function app_public.report_presets to hosthome_api;
