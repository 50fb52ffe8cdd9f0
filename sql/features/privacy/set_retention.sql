create function app_public.set_retention(months integer default null) returns app_public.providers
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_provider app_public.providers;
begin
  if months not between 6 and 1200 then
    perform app_hidden.fail('INVALID_INPUT', 'A retention period is from 6 to 1,200 months.');
  end if;
  update app_public.providers set retention_months = months where id = v_caller.provider_id returning * into v_provider;
  perform app_private.record_event(
    'retention_set', v_provider.id, null, details => jsonb_build_object('months', months));
  return v_provider;
end;
$$;

comment on function app_public.set_retention is
$$@resultFieldName provider
@param months How long after their last activity a guest or host is erased. Null keeps everyone.
Sets the retention period. Those already past it are erased within a day. For admins.$$;
grant execute on function app_public.set_retention to hosthome_api;
