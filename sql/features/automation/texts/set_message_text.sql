create function app_private.message_text_faults(provider_id uuid, topic text, subject jsonb, body jsonb)
returns setof app_public.definition_fault
language sql stable as $$
  with parts (place, value, max_length) as (
    values ('subject', coalesce(subject, 'null'), 200), ('body', coalesce(body, 'null'), 5000)),
  -- It must also suit every rule that already sends it.
  allowed (names) as (
    select array(
      select p from unnest(app_private.topic_placeholders(topic)) p
      where not exists (
        select from app_private.rules_using(provider_id, jsonb_build_object('action', 'notify', 'text', topic)) r
        where p <> all (app_private.trigger_placeholders(r.trigger))))
  )
  select 'topic', 'A topic has up to 60 lower-case letters, digits and underscores.'
  where (topic ~ '^[a-z][a-z0-9_]{0,59}$') is not true
  union all
  select f.* from parts p, app_private.text_faults(p.value, p.place) f
  union all
  select f.* from parts p, allowed a, app_private.placeholder_faults(p.value, a.names, p.place) f
  union all
  select p.place, format('May have at most %s characters.', p.max_length) from parts p
  where exists (select from jsonb_path_query(p.value, 'strict $.** ? (@.type() == "string")') s
    where length(s #>> '{}') > p.max_length)
  union all
  select 'subject', 'A subject is one line.' where subject @? 'strict $.** ? (@ like_regex "[\r\n]")';
$$;

-- A rule's menu offers messages by name, so two of a provider's own cannot share one.
create function app_private.require_free_message_name(provider_id uuid, topic text, name text) returns void
language plpgsql stable as $$
#variable_conflict use_variable
begin
  if exists (select from app_private.provider_texts t
    where t.provider_id = provider_id and t.topic <> topic and lower(t.name) = lower(name)) then
    perform app_hidden.fail('CONFLICT', 'Another message has this name.');
  end if;
end;
$$;

create function app_public.set_message_text(topic text, subject jsonb, body jsonb, name text default null)
returns app_public.message_text
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_provider_id uuid := (app_private.require_admin()).provider_id;
begin
  perform app_private.lock_provider(v_provider_id);
  perform app_private.refuse_faults(
    array(select f from app_private.message_text_faults(v_provider_id, topic, subject, body) f));
  name := app_private.clean_text(name, 'name', 100);
  perform app_private.require_free_message_name(v_provider_id, topic, name);
  insert into app_private.provider_texts as t (provider_id, topic, subject, body, name)
  values (v_provider_id, topic, subject, body, name)
  on conflict on constraint provider_texts_pkey do update
  set subject = excluded.subject, body = excluded.body, name = coalesce(excluded.name, t.name);
  perform app_private.record_event('message_text_changed', v_provider_id, null,
    details => jsonb_build_object('topic', topic));
  return (select t from app_private.provider_message_texts(v_provider_id) t where t.topic = topic);
end;
$$;

comment on function app_public.set_message_text is
$$@resultFieldName messageText
@param topic A built-in topic to reword, or a new one for rules to send.
@param subject A string, or a map by language. It may show on a locked screen.
@param body A string, or a map by language, with placeholders such as `{{name}}`.
@param name A new name for a message that the provider added.
Sets the provider's own wording of a message. For admins.$$;
grant execute on function app_public.set_message_text to hosthome_api;
