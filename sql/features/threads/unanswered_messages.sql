create function app_public.unanswered_messages(mine boolean default false) returns setof app_public.thread_messages
language sql stable security definer set search_path = '' as $$
  select (oldest.message).*
  from (
    select distinct on (m.person_id) m as message, m.person_id, m.created_at from app_public.thread_messages m
    where m.provider_id = (select app_hidden.staff_provider_id()) and m.awaits_answer
    order by m.person_id, m.created_at
  ) oldest
  join app_public.people p on p.id = oldest.person_id
  where app_hidden.is_entrusted_with(p.id)
    and (mine is not true or app_hidden.caller_id() in (select app_private.thread_staff(p)))
  order by oldest.created_at, p.id;
$$;

comment on function app_public.unanswered_messages is
$$@param mine Only of the threads that are the caller's to answer.
The oldest unanswered message of each thread that the caller may read, longest waiting first. For staff.$$;
grant execute on function app_public.unanswered_messages to hosthome_api;
