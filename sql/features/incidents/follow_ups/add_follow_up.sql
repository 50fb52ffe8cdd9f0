create function app_public.add_follow_up(incident_id uuid, text text, due_on date, owner_id uuid default null)
returns app_public.follow_ups
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_staff();
  v_incident app_public.incidents := app_private.lock_incident(v_caller, incident_id);
  v_follow_up app_public.follow_ups;
begin
  text := app_private.required_text(text, 'text', 2000);
  owner_id := coalesce(owner_id, v_caller.id);
  perform app_private.require_clear(
    app_private.plan_obstacle(incident_id, due_on, owner_id, app_private.provider_today(v_caller.provider_id)));
  select * into v_follow_up from app_public.follow_ups f
  where f.incident_id = incident_id and (f.text, f.due_on, f.owner_id) = (text, due_on, owner_id) and f.done_at is null;
  if not found then
    insert into app_public.follow_ups (provider_id, incident_id, text, due_on, owner_id)
    values (v_incident.provider_id, incident_id, text, due_on, owner_id) returning * into v_follow_up;
    perform app_private.tell_owner(v_follow_up);
  end if;
  return v_follow_up;
end;
$$;

comment on function app_public.add_follow_up is
$$@resultFieldName followUp
@param text What is to be done.
@param due_on By when.
@param owner_id The member of staff who is to do it, and is told. The caller by default.
Adds a follow-up to an incident. It is among the `overdueItems` until it is done. For staff.$$;
grant execute on function app_public.add_follow_up to hosthome_api;
