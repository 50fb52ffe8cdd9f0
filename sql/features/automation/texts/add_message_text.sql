-- The prefix keeps it apart from any built-in topic, today's or a later one.
create function app_private.new_topic(provider_id uuid, name text) returns text
language sql stable as $$
  select c.topic
  from btrim(left(regexp_replace(translate(lower(name), 'áéíóúüñ', 'aeiouun'), '[^a-z0-9]+', '_', 'g'), 40), '_') stem,
    generate_series(1, 1 + (select count(*) from app_private.provider_texts t where t.provider_id = $1)) n,
    concat_ws('_', 'own', nullif(stem, ''), nullif(n, 1)) c (topic)
  where not exists (select from app_private.message_text($1, c.topic))
  order by n limit 1;
$$;

create function app_public.add_message_text(name text, subject jsonb, body jsonb) returns app_public.message_text
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_provider_id uuid := (app_private.require_admin()).provider_id;
  v_text app_public.message_text;
begin
  name := app_private.clean_text(name, 'name', 100);
  if name is null then
    perform app_hidden.fail('INVALID_INPUT', 'Give the message a name.');
  end if;
  perform app_private.lock_provider(v_provider_id);
  select * into v_text from app_private.provider_message_texts(v_provider_id) t
  where (t.name, t.subject, t.body) = (to_jsonb(name), subject, body);
  if found then
    return v_text;
  end if;
  return app_public.set_message_text(app_private.new_topic(v_provider_id, name), subject, body, name);
end;
$$;

comment on function app_public.add_message_text is
$$@resultFieldName messageText
@param name What staff know it by, such as when it is sent. Recipients never see it.
@param subject A string, or a map by language. It may show on a locked screen.
@param body A string, or a map by language, with placeholders such as `{{name}}`.
Adds a message for rules to send, and makes its topic. For admins.$$;
grant execute on function app_public.add_message_text to hosthome_api;
