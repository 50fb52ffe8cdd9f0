create function app_public.send_message(text text, person_id uuid default null, retry_key text default null)
returns app_public.thread_messages
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_caller();
  v_person app_public.people := app_private.lock_thread(v_caller, coalesce(person_id, v_caller.id));
  v_text text := app_private.required_text(text, 'message', 4000);
  v_key text := app_private.clean_text(retry_key, 'retry key', 100);
  v_from_staff boolean := v_caller.id <> v_person.id;
  v_message app_public.thread_messages;
begin
  select * into v_message from app_public.thread_messages m
  where m.person_id = v_person.id and m.author_id = v_caller.id and m.text = v_text
    and case when v_key is null then m.created_at > now() - interval '1 minute' else m.retry_key = v_key end;
  if found then
    return v_message;
  end if;
  perform app_private.require_clear(app_private.message_obstacle(v_person, v_caller));
  if not app_private.count_attempt('thread', concat(v_caller.id, v_person.id), 30, '1 hour') then
    perform app_hidden.fail('RATE_LIMITED', 'The limit is 30 messages in an hour. If it cannot wait, call instead.');
  end if;

  -- Writing is activity, which keeps retention from erasing someone in mid-conversation. Once a day says enough.
  perform app_private.record_event('wrote_to_staff', v_person.provider_id, v_person.id)
  where not v_from_staff and not exists (
    select from app_public.thread_messages m
    where m.author_id = v_person.id and m.created_at >= date_trunc('day', now()));
  update app_public.thread_messages m set awaits_answer = false
  where m.person_id = v_person.id and m.awaits_answer and v_from_staff;
  insert into app_public.thread_messages (provider_id, person_id, author_id, from_staff, text, retry_key, awaits_answer)
  values (v_person.provider_id, v_person.id, v_caller.id, v_from_staff, v_text, v_key, not v_from_staff)
  returning * into v_message;
  perform app_private.announce_message(v_person, v_from_staff);
  return v_message;
end;
$$;

comment on function app_public.send_message is
$$@resultFieldName message
@param text The message, as plain text of up to 4,000 characters.
@param person_id For their own coordinator or an admin: the guest or host. The caller by default.
@param retry_key Makes a repeat of the same words harmless at any time. Without one, that holds for a minute.
Writes in the thread between a guest or host and their coordinator. The other side is told only that a message waits.$$;
grant execute on function app_public.send_message to hosthome_api;
