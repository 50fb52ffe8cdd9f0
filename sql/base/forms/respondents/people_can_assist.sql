create function app_public.people_can_assist(person app_public.people) returns boolean
language sql stable security definer set search_path = '' as $$
  select (app_hidden.is_staff(c.role) and app_private.assistant_obstacle(c, person.id) is null) is true
  from app_hidden.caller() c;
$$;

comment on function app_public.people_can_assist is
$$@notNull
Whether the caller is staff who may fill in forms with this person, and record their choices.$$;
grant execute on function app_public.people_can_assist to hosthome_api;
