-- The first line of every public function that changes something.
create function app_private.require_caller() returns app_public.people
language plpgsql volatile as $$
declare
  v_caller app_public.people := app_hidden.caller();
begin
  if v_caller.id is null then
    perform app_hidden.fail('UNAUTHENTICATED', 'Sign in first.');
  end if;
  perform app_private.touch_session();
  return v_caller;
end;
$$;

create function app_private.require_staff() returns app_public.people
language plpgsql volatile as $$
declare
  v_caller app_public.people := app_private.require_caller();
begin
  if not app_hidden.is_staff(v_caller.role) then
    perform app_hidden.fail('FORBIDDEN', 'Only staff can do this.');
  end if;
  return v_caller;
end;
$$;

create function app_private.require_admin() returns app_public.people
language plpgsql volatile as $$
declare
  v_caller app_public.people := app_private.require_caller();
begin
  if v_caller.role <> 'admin' then
    perform app_hidden.fail('FORBIDDEN', 'Only an admin can do this.');
  end if;
  return v_caller;
end;
$$;

-- Whether a row that belongs to a person is within the caller's reach: their own, or as its provider's
-- staff, unless a blind review hides the person from them.
create function app_private.can_reach(caller app_public.people, provider_id uuid, person_id uuid) returns boolean
language sql stable as $$
  select caller.provider_id = provider_id
    and (caller.id = person_id or (app_hidden.is_staff(caller.role) and not app_private.is_veiled(caller, person_id)));
$$;
