create function app_private.provider_message_texts(provider_id uuid) returns setof app_public.message_text
language sql stable as $$
  select topic, coalesce(own.subject, built_in.subject), coalesce(own.body, built_in.body),
    app_private.topic_placeholders(topic),
    built_in.body is not null, own.body is not null,
    case when n.en is not null then jsonb_build_object('en', n.en, 'es', n.es)
      else coalesce(to_jsonb(own.name), own.subject, built_in.subject) end,
    coalesce(n.audience, 'own')::app_public.message_audience
  from app_private.message_texts built_in
  left join app_private.message_names() n using (topic)
  full join (select * from app_private.provider_texts t where t.provider_id = provider_message_texts.provider_id) own
    using (topic);
$$;

create function app_public.message_texts() returns app_public.message_text[]
language sql stable security definer set search_path = '' as $$
  select array(
    select t from app_private.require_admin() a, app_private.provider_message_texts(a.provider_id) t order by t.topic);
$$;

comment on function app_public.message_texts is
  'The wording of every message, built-in or the provider''s own. For admins.';
grant execute on function app_public.message_texts to hosthome_api;
