-- Someone who was added at the desk is active before they have a sign-in, and does not join twice.
create function app_private.activate_person(person_id uuid, tells_staff boolean default true) returns void
language plpgsql volatile as $$
declare
  v_person app_public.people;
begin
  update app_public.invitations set accepted_at = now()
  where id in (select i.id from app_private.open_invitation(activate_person.person_id) i);
  perform app_private.close_invitation(person_id);
  update app_public.people set status = 'active' where id = person_id and status <> 'active' returning * into v_person;
  if not found then
    perform app_private.record_event('sign_in_set_up', p.provider_id, p.id)
    from app_public.people p where p.id = person_id;
    return;
  end if;

  perform app_private.record_event('person_joined', v_person.provider_id, person_id);
  if not app_hidden.is_staff(v_person.role) then
    perform app_private.enroll(v_person);
    if v_person.coordinator_id is null and tells_staff then
      perform app_private.notify_staff(v_person, 'needs_coordinator');
    end if;
  end if;
end;
$$;
