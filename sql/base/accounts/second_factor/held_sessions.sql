create function app_private.has_second_factor(person_id uuid) returns boolean
language sql stable as $$
  select exists (
    select from app_private.second_factors f
    where f.person_id = has_second_factor.person_id and f.last_step is not null);
$$;

-- Whose session this is, if it waits for the given step. Such a person is not the caller yet.
create function app_private.held_person(step app_public.sign_in_step) returns app_public.people
language sql stable as $$
  select p.* from app_private.sessions s join app_public.people p on p.id = s.person_id
  where s.token_hash = app_private.caller_token_hash() and s.awaiting = step and p.status = 'active'
    and least(s.expires_at, s.last_seen_at + s.idle_limit) > statement_timestamp();
$$;

-- A trigger, so that every way to get a session or an API token obeys the provider's rule.
create function app_private.hold_until_setup() returns trigger
language plpgsql volatile as $$
declare
  v_is_required boolean;
begin
  -- Waits for an admin who is changing the rule just now.
  select o.requires_second_factor and app_hidden.is_staff(p.role) into v_is_required
  from app_public.people p join app_public.providers o on o.id = p.provider_id
  where p.id = new.person_id for key share of o;
  if v_is_required and not app_private.has_second_factor(new.person_id) then
    new.awaiting := 'setup';
  end if;
  return new;
end;
$$;

-- Staff who are signed in, or who are held until they set a second factor up.
create function app_private.require_setup_caller() returns app_public.people
language plpgsql volatile as $$
declare
  v_person app_public.people := app_private.held_person('setup');
begin
  if v_person.id is null then
    v_person := app_private.require_staff();
  end if;
  perform app_private.refuse_api_token();
  perform from app_private.second_factors f where f.person_id = v_person.id for update;
  if app_private.has_second_factor(v_person.id) then
    perform app_hidden.fail('CONFLICT', 'Your second factor is already on.');
  end if;
  return v_person;
end;
$$;

create function app_private.require_second_factor_owner() returns app_public.people
language plpgsql volatile as $$
declare
  v_caller app_public.people := app_private.require_staff();
begin
  perform app_private.refuse_api_token();
  if not app_private.has_second_factor(v_caller.id) then
    perform app_hidden.fail('CONFLICT', 'Turn on your own second factor first.');
  end if;
  return v_caller;
end;
$$;
