create function app_private.activate_person(person_id uuid) returns void
language plpgsql volatile as $$
declare
  v_person app_public.people;
begin
  update app_public.people set status = 'active' where id = person_id returning * into strict v_person;
  update app_public.invitations set accepted_at = now()
  where id in (select i.id from app_private.open_invitation(v_person.id) i);
  perform app_private.close_invitation(person_id);

  perform app_private.record_event('person_joined', v_person.provider_id, person_id);
  if not app_hidden.is_staff(v_person.role) then
    perform app_private.enroll(v_person);
    if v_person.coordinator_id is null then
      perform app_private.notify_staff(v_person, 'needs_coordinator');
    end if;
  end if;
end;
$$;
