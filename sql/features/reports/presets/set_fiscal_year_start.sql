create function app_public.set_fiscal_year_start(month integer) returns app_public.providers
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_provider app_public.providers;
begin
  if (month between 1 and 12) is not true then
    perform app_hidden.fail('INVALID_INPUT', 'The fiscal year starts in a month from 1 to 12.');
  end if;
  update app_public.providers p set fiscal_year_start_month = month where p.id = v_caller.provider_id
  returning * into v_provider;
  perform app_private.record_event('provider_updated', v_provider.id, null);
  return v_provider;
end;
$$;

comment on function app_public.set_fiscal_year_start is
$$@resultFieldName provider
@param month From 1 for January to 12 for December.
Sets the month in which the fiscal year starts, for `reportPresets`. For admins.$$;
grant execute on function app_public.set_fiscal_year_start to hosthome_api;
