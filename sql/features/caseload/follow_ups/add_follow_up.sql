create function app_public.add_follow_up(incident_id uuid, text text, due_on date, owner_id uuid default null)
returns app_public.follow_ups
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_staff();
  v_incident app_public.incidents := app_private.lock_incident(v_caller, incident_id);
begin
  text := app_private.required_text(text, 'text', 2000);
  return app_private.plan_follow_up(v_caller, v_incident.id, null, text, due_on, coalesce(owner_id, v_caller.id));
end;
$$;

comment on function app_public.add_follow_up is
$$@resultFieldName followUp
@param text What is to be done.
@param due_on By when.
@param owner_id The member of staff who is to do it, and is told. The caller by default.
Adds a follow-up to an incident. It is among the `overdueItems` until it is done. For staff.$$;
grant execute on function app_public.add_follow_up to hosthome_api;
