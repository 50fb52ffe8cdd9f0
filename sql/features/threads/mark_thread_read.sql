create function app_public.mark_thread_read(message_id uuid) returns app_public.thread_messages
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_message app_public.thread_messages := app_private.lock_thread_of(v_caller, message_id);
  v_is_staff boolean := app_hidden.is_staff(v_caller.role);
begin
  update app_public.thread_messages m set read_at = now()
  where m.person_id = v_message.person_id and m.created_at <= v_message.created_at and m.from_staff
    and m.read_at is null and not v_is_staff;
  update app_public.notifications n set read_at = now()
  where n.person_id = v_caller.id and n.read_at is null and n.topic in ('message_waiting', 'staff_message_waiting')
    and coalesce(n.about_id, n.person_id) = v_message.person_id
    -- The notice may speak for a later message too.
    and not exists (
      select from app_public.thread_messages m
      where m.person_id = v_message.person_id and m.created_at > v_message.created_at and m.from_staff <> v_is_staff);
  return (select m from app_public.thread_messages m where m.id = message_id);
end;
$$;

comment on function app_public.mark_thread_read is
$$@resultFieldName message
@param message_id The last message that the caller has seen.
Marks a thread read that far, with the caller's notices of it. Reading does not answer a message.$$;
grant execute on function app_public.mark_thread_read to hosthome_api;
