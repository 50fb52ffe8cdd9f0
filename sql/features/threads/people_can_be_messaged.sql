-- A message that nobody could read is refused, so that its author does not wait for an answer.
create function app_private.message_obstacle(person app_public.people, author app_public.people)
returns app_private.obstacle
language sql stable as $$
  select coalesce(
    app_private.obstacle_if(app_hidden.is_staff(person.role),
      'INVALID_INPUT', 'A thread belongs to a guest or a host. Say whose it is.'),
    app_private.obstacle_if(
      author.id <> person.id and not (person.status = 'active' and app_private.has_sign_in(person.id)),
      'CONFLICT', 'This person cannot sign in, so they could not read a message. Reach them another way.'),
    app_private.obstacle_if(author.id = person.id and not exists (select from app_private.thread_staff(person)),
      'CONFLICT', 'Nobody can read your messages while your form is in review. Call us, or raise a concern.'));
$$;

create function app_public.people_can_be_messaged(person app_public.people) returns boolean
language sql stable security definer set search_path = '' as $$
  select app_private.message_obstacle(p, app_hidden.caller()) is null from app_public.people p
  where p.id = person.id and app_hidden.is_entrusted_with(p.id);
$$;

comment on function app_public.people_can_be_messaged is
  'Whether the caller can write in this person''s thread now. Null if the caller may not read it.';
grant execute on function app_public.people_can_be_messaged to hosthome_api;
