-- The one source of identity: the person whose live session matches the transaction's token.
create function app_hidden.caller() returns app_public.people
language plpgsql stable security definer set search_path = '' as $$
declare
  v_person app_public.people;
begin
  select p.* into v_person
  from app_private.sessions s
  join app_public.people p on p.id = s.person_id
  where s.token_hash = app_private.caller_token_hash()
    -- Not now(): a transaction held open must not outlive the session.
    and s.expires_at > statement_timestamp()
    and s.last_seen_at + s.idle_limit > statement_timestamp()
    and s.awaiting is null
    and p.status = 'active';
  return v_person;
end;
$$;

create function app_hidden.is_staff(role app_public.role) returns boolean
language sql immutable as $$
  select role in ('coordinator', 'admin');
$$;

create function app_hidden.caller_id() returns uuid
language sql stable as $$
  select (app_hidden.caller()).id;
$$;

create function app_hidden.caller_provider_id() returns uuid
language sql stable as $$
  select (app_hidden.caller()).provider_id;
$$;

-- Null unless the caller is staff, so that a policy is one comparison with an indexed column.
create function app_hidden.staff_provider_id() returns uuid
language plpgsql stable as $$
declare
  v_caller app_public.people := app_hidden.caller();
begin
  return case when app_hidden.is_staff(v_caller.role) then v_caller.provider_id end;
end;
$$;

create function app_hidden.admin_provider_id() returns uuid
language plpgsql stable as $$
declare
  v_caller app_public.people := app_hidden.caller();
begin
  return case when v_caller.role = 'admin' then v_caller.provider_id end;
end;
$$;

grant execute on function
  app_hidden.caller, app_hidden.is_staff, app_hidden.caller_id, app_hidden.caller_provider_id,
  app_hidden.staff_provider_id, app_hidden.admin_provider_id
to hosthome_api;
