-- A topic's wording at a provider: its own, or else the built-in one. No row if there is neither.
create function app_private.message_text(provider_id uuid, topic text) returns table (subject jsonb, body jsonb)
language sql stable as $$
  select m.subject, m.body from (
    select t.subject, t.body, 1 from app_private.provider_texts t
    where t.provider_id = message_text.provider_id and t.topic = message_text.topic
    union all
    select t.subject, t.body, 2 from app_private.message_texts t where t.topic = message_text.topic
  ) m (subject, body, rank)
  order by m.rank limit 1;
$$;

-- What follows each {{ in any string of the value. One that is never closed keeps its braces, so it matches no name.
create function app_private.placeholders_in(texts jsonb) returns setof text
language sql immutable as $$
  select distinct case when strpos(piece, '}}') > 0 then btrim(split_part(piece, '}}', 1)) else '{{' || piece end
  from jsonb_path_query(texts, 'strict $.** ? (@.type() == "string")') s,
    unnest((string_to_array(s #>> '{}', '{{'))[2:]) piece;
$$;

create function app_private.placeholder_faults(texts jsonb, allowed text[], place text)
returns setof app_public.definition_fault
language sql stable as $$
  select place,
    format('Nothing here fills the placeholder "%s". Use: {{%s}}.', left(p, 40), array_to_string(allowed, '}}, {{'))
  from app_private.placeholders_in(texts) p where p <> all (allowed);
$$;

-- A built-in topic is given what its built-in wording uses.
-- Sign-up mail has no name, since a stranger may have typed it.
create function app_private.topic_placeholders(topic text) returns text[]
language sql stable as $$
  select coalesce((
    select array(
      select 'provider'
      union select 'name' where m.topic not in ('sign_up', 'already_signed_up')
      union select app_private.placeholders_in(jsonb_build_array(m.subject, m.body))
      order by 1)
    from app_private.message_texts m where m.topic = topic_placeholders.topic
  ), '{expiresOn, name, person, provider, task}');
$$;
