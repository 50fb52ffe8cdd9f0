create function app_public.reset_message_text(topic text) returns app_public.message_text
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_provider_id uuid := (app_private.require_admin()).provider_id;
begin
  perform app_private.lock_provider(v_provider_id);
  delete from app_private.provider_texts t where t.provider_id = v_provider_id and t.topic = topic;
  if found then
    if not exists (select from app_private.message_text(v_provider_id, topic)) then
      perform app_private.require_unused(v_provider_id, jsonb_build_object('action', 'notify', 'text', topic));
    elsif exists (select from app_private.message_text(v_provider_id, topic) m,
      app_private.message_text_faults(v_provider_id, topic, m.subject, m.body)) then
      perform app_hidden.fail('CONFLICT',
        'A rule sends this message, and cannot fill the placeholders of the built-in wording.');
    end if;
    perform app_private.record_event('message_text_changed', v_provider_id, null,
      details => jsonb_build_object('topic', topic));
  end if;
  return (select t from app_private.provider_message_texts(v_provider_id) t where t.topic = topic);
end;
$$;

comment on function app_public.reset_message_text is
  E'@resultFieldName messageText\n'
  '@param topic Which message.\n'
  'Goes back to a message''s built-in wording. '
  'A topic that the provider added is deleted, unless a rule in use sends it. For admins.';
grant execute on function app_public.reset_message_text to hosthome_api;
