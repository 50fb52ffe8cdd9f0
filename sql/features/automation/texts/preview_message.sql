create function app_private.made_up_variables(provider app_public.providers) returns jsonb
language sql stable as $$
  select jsonb_build_object(
    'name', 'Alex', 'person', 'Sam Rivera', 'task', '{"en": "Interview", "es": "Entrevista"}'::jsonb,
    'expiresOn', today + 30, 'where', '{"en": "Room 2", "es": "Sala 2"}'::jsonb,
    'when', app_private.time_in_words((today + 7 + time '10:00') at time zone provider.time_zone, provider.time_zone))
  from app_private.provider_today(provider.id) today;
$$;

-- A wording that could be saved, filled with made-up values. `link` stands where the real link would.
create function app_private.sample_message(
  admin app_public.people, topic text, subject_text jsonb, body_text jsonb, language text,
  out subject text, out body text, out link text)
language plpgsql stable as $$
declare
  v_provider app_public.providers := (select o from app_public.providers o where o.id = admin.provider_id);
begin
  select coalesce(subject_text, m.subject), coalesce(body_text, m.body) into subject_text, body_text
  from (select) one left join app_private.message_text(v_provider.id, topic) m on true;
  perform app_private.refuse_faults(array(
    select f from app_private.message_text_faults(v_provider.id, coalesce(topic, 'own_'), subject_text, body_text) f));
  select w.subject, w.body into subject, body from app_private.render_wording(
    v_provider, language, subject_text, body_text, app_private.made_up_variables(v_provider)) w;
  link := app_hidden.localize('{"en": "[link]", "es": "[enlace]"}', language, 'en');
end;
$$;

create function app_public.preview_message(
  topic text default null, subject jsonb default null, body jsonb default null, language text default null
) returns app_public.message_preview
language plpgsql stable security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_admin();
  v_language text := coalesce(language, v_caller.language);
  v_from text := (select o.name from app_public.providers o where o.id = v_caller.provider_id);
  v record := app_private.sample_message(v_caller, topic, subject, body, v_language);
begin
  return (
    v.subject, app_private.as_mail(v.body, v.link, v_from),
    app_private.as_text_message(case when app_private.is_urgent(topic) then v.subject else v.body end, v.link, v_from),
    (select app_private.as_text_message(m.body, m.link, v_from)
     from app_private.sample_message(v_caller, 'new_message', null, null, v_language) m
     where app_private.is_urgent(topic) is not true and not exists (
       select from app_private.message_names() n where n.topic = topic and n.audience in ('account', 'outsider')))
  )::app_public.message_preview;
end;
$$;

comment on function app_public.preview_message is
$$@param topic Which message. Leave it out for one that is not saved yet.
@param subject A wording to try. The default is the topic's.
@param body A wording to try. The default is the topic's.
@param language The default is the caller's.
A message as mail and as a text message, with made-up values. It refuses what `setMessageText` would. For admins.$$;
grant execute on function app_public.preview_message to hosthome_api;
