-- The definition of the task that asks for a guardian's consent, if the guest's workflow has one.
create function app_private.consent_rule(guest_id uuid) returns jsonb
language plpgsql stable as $$
begin
  return (
    select jsonb_path_query_first(w.definition, '$.groups[*].tasks[*] ? (@.guardianConsent.type() == "object")')
    from app_private.main_enrollment(guest_id) e join app_public.workflows w on w.id = e.workflow_id);
end;
$$;
