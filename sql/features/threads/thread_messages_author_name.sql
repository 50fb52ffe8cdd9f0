create function app_public.thread_messages_author_name(message app_public.thread_messages) returns text
language sql stable security definer set search_path = '' as $$
  select p.name from app_public.thread_messages m join app_public.people p on p.id = m.author_id
  where m.id = message.id and p.status <> 'erased' and app_hidden.is_entrusted_with(m.person_id);
$$;

comment on function app_public.thread_messages_author_name is
  'Who wrote it, even if the caller cannot see that person. Null if they were erased.';
grant execute on function app_public.thread_messages_author_name to hosthome_api;
