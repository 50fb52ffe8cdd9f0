create function app_private.switch_second_approver(provider_id uuid, required boolean, reason text) returns void
language plpgsql volatile as $$
begin
  update app_public.providers o set requires_second_approver = required
  where o.id = provider_id and o.requires_second_approver <> required;
  if found then
    perform app_private.record_event(
      case when required then 'second_approver_required' else 'second_approver_turned_off' end, provider_id, null,
      reason => reason);
    perform app_private.notify(a.id, 'second_approver_required', '/')
    from app_private.active_staff(provider_id) a
    where required and a.role = 'admin' and (select count(*) from app_private.active_staff(a.provider_id)) > 1;
  end if;
end;
$$;

create function app_public.require_second_approver(required boolean, reason text default null)
returns app_public.providers
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
begin
  perform app_private.refuse_api_token();
  if required is null then
    perform app_hidden.fail('INVALID_INPUT', 'Say whether a second person must approve.');
  elsif not required then
    reason := app_private.required_text(reason, 'reason', 2000);
    if (select count(*) from app_private.active_staff(v_caller.provider_id)) > 1 then
      perform app_hidden.fail('CONFLICT', 'Only a provider with one staff member can do without a second approver.');
    end if;
  end if;
  perform app_private.switch_second_approver(v_caller.provider_id, required, reason);
  return (select o from app_public.providers o where o.id = v_caller.provider_id);
end;
$$;

comment on function app_public.require_second_approver is
$$@resultFieldName provider
@param required False lets the only staff member approve files that they recorded.
@param reason Why, for the history. Required to turn it off.
Turns approval by a second person off or on. It comes back on when a second staff member joins. For admins, and not
with an API token.$$;
grant execute on function app_public.require_second_approver to hosthome_api;
