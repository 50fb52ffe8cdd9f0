create function app_public.change_staff_role(person_id uuid, role app_public.role) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.lock_managed_person(app_private.require_admin(), person_id);
begin
  if (app_hidden.is_staff(v_person.role) and app_hidden.is_staff(role)) is not true then
    perform app_hidden.fail('INVALID_INPUT', 'A role changes only between coordinator and admin.');
  end if;
  if v_person.role <> role then
    perform app_private.keep_an_admin(v_person);
    perform app_private.record_event(
      'role_changed', v_person.provider_id, person_id, from_status => v_person.role::text, to_status => role::text);
    update app_public.people set role = change_staff_role.role where id = person_id returning * into v_person;
  end if;
  return v_person;
end;
$$;

comment on function app_public.change_staff_role is
$$@resultFieldName person
@param role COORDINATOR or ADMIN.
Makes a coordinator an admin, or the reverse, which ends the invitations that they sent to staff. The last admin cannot
step down.$$;
grant execute on function app_public.change_staff_role to hosthome_api;
