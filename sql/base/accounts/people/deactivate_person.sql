create function app_public.deactivate_person(person_id uuid, reason text default null) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.lock_managed_person(app_private.require_staff(), person_id);
begin
  if not app_private.require_clear(app_private.account_obstacle(v_person, 'deactivate_person')) then
    return v_person;
  end if;
  perform app_private.lock_matching(v_person.provider_id);
  perform app_private.keep_an_admin(v_person);

  update app_public.people set status = 'deactivated' where id = person_id returning * into v_person;
  perform app_private.record_event('person_deactivated', v_person.provider_id, person_id, reason => reason);
  perform app_private.on_leave(person_id);
  perform app_private.end_sessions(person_id);
  perform app_private.close_invitation(person_id);
  perform app_private.transition_enrollment(e.id, 'enrollment_paused', reason)
  from app_public.enrollments e where e.person_id = v_person.id and e.status = 'active';
  return v_person;
end;
$$;

comment on function app_public.deactivate_person is
$$@resultFieldName person
@param reason Why, for the history.
Signs the person out, refuses their sign-ins, pauses their enrollment, and cancels their meetings and any match that is
not yet a stay. The invitations that they sent to staff stop working. Their data stays.$$;
grant execute on function app_public.deactivate_person to hosthome_api;
