create function app_public.revoke_invitation(person_id uuid) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.lock_managed_person(app_private.require_staff(), person_id);
begin
  if app_private.require_clear(app_private.account_obstacle(v_person, 'revoke_invitation')) then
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
