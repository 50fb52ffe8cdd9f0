create function app_public.starts_at_checklist() returns boolean
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_hidden.caller();
begin
  if v_caller.role is distinct from 'admin'
    or exists (select from app_private.checklists c where c.provider_id = v_caller.provider_id and c.is_put_away)
  then
    return false;
  end if;
  return exists (select from app_private.checklist_items(v_caller) i where not i.is_done)
    -- Someone's safety comes before setting up.
    and not exists (
      select from app_public.alerts a
      where a.provider_id = v_caller.provider_id and a.severity = 'urgent' and a.resolved_at is null
        and not app_private.is_veiled(v_caller, a.person_id));
end;
$$;

comment on function app_public.starts_at_checklist is
$$@notNull
Whether the caller is an admin whose `checklist` is neither done nor put away, and no urgent alert is open.$$;
grant execute on function app_public.starts_at_checklist to hosthome_api;
