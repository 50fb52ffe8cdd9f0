create function app_public.revoke_invitation(person_id uuid) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.lock_managed_person(app_private.require_staff(), person_id);
begin
  if v_person.status <> 'pending' then
    perform app_hidden.fail('INVALID_TRANSITION', 'This person has no invitation to revoke.');
  end if;
  if exists (select from app_private.open_invitation(person_id)) then
    perform app_private.close_invitation(person_id);
    perform app_private.record_event('invitation_revoked', v_person.provider_id, person_id);
  end if;
  return v_person;
end;
$$;

comment on function app_public.revoke_invitation is
$$@resultFieldName person
Makes the person's invitation unusable. They can be invited again.$$;
grant execute on function app_public.revoke_invitation to hosthome_api;
