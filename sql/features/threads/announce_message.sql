-- A burst makes one notice: there is no other within an hour of one that is still unread.
create function app_private.announce_message(person app_public.people, from_staff boolean) returns void
language sql volatile as $$
  select app_private.notify(r.id, r.topic, r.link_url, about_id => person.id)
  from (
    select person.id, 'message_waiting', '/messages' where from_staff
    union all
    select s.id, 'staff_message_waiting', '/people/' || person.id || '?tab=messages'
    from app_private.thread_staff(person) s (id) where not from_staff
  ) r (id, topic, link_url)
  where not exists (
    select from app_public.notifications n
    where n.person_id = r.id and n.topic = r.topic and n.link_url = r.link_url and n.read_at is null
      and n.created_at > now() - interval '1 hour');
$$;

create function app_private.hand_over_thread() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.announce_message(new, false)
  where exists (select from app_public.thread_messages m where m.person_id = new.id and m.awaits_answer);
  return null;
end;
$$;
