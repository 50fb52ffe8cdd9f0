create function app_public.mark_no_answer_needed(message_id uuid) returns app_public.thread_messages
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_message app_public.thread_messages := app_private.lock_thread_of(v_caller, message_id);
begin
  update app_public.thread_messages m set awaits_answer = false
  where m.person_id = v_message.person_id and m.awaits_answer and m.created_at <= v_message.created_at;
  if found then
    perform app_private.record_event('no_answer_needed', v_message.provider_id, v_message.person_id);
  end if;
  return (select m from app_public.thread_messages m where m.id = message_id);
end;
$$;

comment on function app_public.mark_no_answer_needed is
$$@resultFieldName message
@param message_id The last message that needs no answer. Later ones still wait.
Takes a message, and those before it, off the unanswered list. For the person's own coordinator and admins.$$;
grant execute on function app_public.mark_no_answer_needed to hosthome_api;
