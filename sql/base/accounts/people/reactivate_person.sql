create function app_public.reactivate_person(person_id uuid) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.lock_managed_person(app_private.require_staff(), person_id);
  v_has_joined boolean := app_private.has_sign_in(v_person.id)
    or exists (select from app_public.enrollments e where e.person_id = v_person.id);
begin
  if app_private.require_clear(app_private.account_obstacle(v_person, 'reactivate_person')) then
    update app_public.people
    set status = case when v_has_joined then 'active' else 'pending' end::app_public.person_status
    where id = person_id returning * into v_person;
    perform app_private.record_event('person_reactivated', v_person.provider_id, person_id);
  end if;
  return v_person;
end;
$$;

comment on function app_public.reactivate_person is
$$@resultFieldName person
Lets a deactivated person sign in, or be invited, again. Their enrollment stays paused until it is resumed.$$;
grant execute on function app_public.reactivate_person to hosthome_api;
