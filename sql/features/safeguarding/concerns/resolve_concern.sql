create function app_public.resolve_concern(concern_id uuid, resolution text) returns app_public.concerns
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_staff();
  v_concern app_public.concerns;
begin
  perform app_private.lock_matching(v_caller.provider_id);
  select * into v_concern from app_public.concerns c
  where c.id = concern_id and app_private.can_reach(v_caller, c.provider_id, c.person_id);
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such concern.');
  elsif v_concern.resolved_at is null then
    perform app_public.resolve_alert(
      (select a.id from app_public.alerts a where a.concern_id = concern_id), resolution);
  end if;
  return (select c from app_public.concerns c where c.id = concern_id);
end;
$$;

comment on function app_public.resolve_concern is
$$@resultFieldName concern
@param resolution What was done, for the history.
Closes a concern and its alert. For staff.$$;
grant execute on function app_public.resolve_concern to hosthome_api;
