-- An automatic event has no actor, though it follows from what the caller did.
create function app_private.record_event(
  kind text, provider_id uuid, person_id uuid, enrollment_id uuid default null, task_id uuid default null,
  from_status text default null, to_status text default null, reason text default null, details jsonb default '{}',
  automatic boolean default false
) returns void
language plpgsql volatile as $$
declare
  v_token app_public.api_tokens := app_private.caller_api_token();
begin
  insert into app_public.events (
    kind, provider_id, person_id, enrollment_id, task_id, actor_id, from_status, to_status, reason, details,
    api_token_id, api_token_name)
  values (
    kind, provider_id, person_id, enrollment_id, task_id, case when not automatic then app_hidden.caller_id() end,
    from_status, to_status, app_private.clean_text(reason, 'reason', 2000), details, v_token.id, v_token.name);
end;
$$;
