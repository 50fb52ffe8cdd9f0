create function app_public.allow_assistance(allowed boolean) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
begin
  if app_hidden.is_staff(v_caller.role) then
    perform app_hidden.fail('FORBIDDEN', 'Only a guest or a host can do this.');
  elsif allowed is null then
    perform app_hidden.fail('INVALID_INPUT', 'Say whether it is allowed.');
  end if;
  update app_public.people set allows_assistance = allowed where id = v_caller.id and allows_assistance <> allowed;
  if found then
    perform app_private.record_event(
      case when allowed then 'assistance_allowed' else 'assistance_withdrawn' end, v_caller.provider_id, v_caller.id);
  end if;
  return app_hidden.caller();
end;
$$;

comment on function app_public.allow_assistance is
$$@resultFieldName person
@param allowed False withdraws the permission at once.
Lets the caller's coordinator and admins read their drafts, fill in forms with them and record their choices.$$;
grant execute on function app_public.allow_assistance to hosthome_api;
