-- Whether the caller may read what is restricted about a person: they are the person, their own
-- coordinator, or an admin of their provider.
create function app_hidden.is_entrusted_with(person_id uuid) returns boolean
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_hidden.caller();
begin
  return exists (
    select from app_public.people p
    where p.id = person_id and app_private.can_reach(v_caller, p.provider_id, p.id)
      and (v_caller.id in (p.id, p.coordinator_id) or v_caller.role = 'admin'));
end;
$$;

grant execute on function app_hidden.is_entrusted_with to hosthome_api;
