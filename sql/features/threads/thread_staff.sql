-- Who answers a person's messages: their coordinator or, while none can, the admins. Blind review holds for both.
create function app_private.thread_staff(person app_public.people) returns setof uuid
language sql stable as $$
  with staff as (
    select s.id, s.id is not distinct from person.coordinator_id as is_theirs from app_public.people s
    where s.provider_id = person.provider_id and s.status = 'active'
      and (s.id = person.coordinator_id or s.role = 'admin') and not app_private.is_veiled(s, person.id)
  )
  select id from staff where is_theirs or not exists (select from staff where is_theirs);
$$;

-- Locks a thread by its person, so that a message, an answer and a change of coordinator take turns.
create function app_private.lock_thread(caller app_public.people, person_id uuid) returns app_public.people
language plpgsql volatile as $$
declare
  v_person app_public.people := app_private.lock_managed_person(caller, person_id);
begin
  if not app_hidden.is_entrusted_with(v_person.id) then
    perform app_hidden.fail('FORBIDDEN', 'Only the person, their own coordinator or an admin can use this thread.');
  end if;
  return v_person;
end;
$$;

create function app_private.lock_thread_of(caller app_public.people, message_id uuid)
returns app_public.thread_messages
language plpgsql volatile as $$
declare
  v_message app_public.thread_messages;
begin
  select * into v_message from app_public.thread_messages m
  where m.id = message_id and app_hidden.is_entrusted_with(m.person_id);
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such message.');
  end if;
  perform app_private.lock_thread(caller, v_message.person_id);
  return v_message;
end;
$$;
