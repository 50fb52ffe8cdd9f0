create function app_public.reports() returns app_public.report[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
begin
  return array(
    select (n, app_private.report_words(l -> 'title'), app_private.report_words(l -> 'about'),
      l ->> 'periods' <> 'none', l ->> 'periods' in ('calendar', 'own'),
      array(select jsonb_array_elements_text(l -> 'options')), array(select jsonb_array_elements_text(l -> 'requires'))
    )::app_public.report
    from app_private.report_names() n, app_private.report_layout(n) l
    where v_caller.role = 'admin' or l ->> 'role' is distinct from 'admin'
    order by (l ->> 'position')::integer, n);
end;
$$;

comment on function app_public.reports is
$$@notNull
The reports that the caller may run with `reportTable`, or download. For staff.$$;
grant execute on function app_public.reports to hosthome_api;
