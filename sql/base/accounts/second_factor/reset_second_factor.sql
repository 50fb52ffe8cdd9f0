create function app_public.reset_second_factor(person_id uuid) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_person app_public.people := app_private.lock_managed_person(v_caller, person_id);
begin
  perform app_private.refuse_api_token();
  if v_person.id = v_caller.id then
    perform app_hidden.fail('FORBIDDEN', 'Ask another admin, or whoever runs the server, to reset yours.');
  end if;
  perform app_private.remove_second_factor(v_person);
  return v_person;
end;
$$;

comment on function app_public.reset_second_factor is
$$@resultFieldName person
Removes a colleague's second factor, ends their sessions and API tokens, and mails them a notice. For admins.$$;
grant execute on function app_public.reset_second_factor to hosthome_api;
