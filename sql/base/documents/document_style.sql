-- All that writing for a person needs: their locale, their provider's time zone, and document_texts as `words`.
create function app_private.document_style(person_id uuid, in_language text default null) returns jsonb
language sql stable as $$
  select app_private.locale_of(p.id) || jsonb_build_object(
    'language', coalesce(in_language, p.language), 'timeZone', o.time_zone,
    'words', (
      select jsonb_object_agg(
        t.key, app_private.translated(t.texts, app_private.wording_locale(coalesce(in_language, p.language), o)))
      from app_private.document_texts t))
  from app_public.people p join app_public.providers o on o.id = p.provider_id
  where p.id = person_id;
$$;

-- The offset tells apart the hour that comes twice when clocks go back.
create function app_private.document_time(moment timestamptz, style jsonb) returns text
language sql stable as $$
  select format('%s (%s, UTC%s%s)', to_char(l.clock, 'YYYY-MM-DD HH24:MI'), style ->> 'timeZone',
    case when o.shift < '0' then '-' else '+' end, to_char(greatest(o.shift, -o.shift), 'HH24:MI'))
  from timezone(style ->> 'timeZone', moment) l (clock),
    lateral (select l.clock - (moment at time zone 'UTC')) o (shift);
$$;

create function app_private.document_fact(word text, value text, style jsonb) returns jsonb
language sql stable as $$
  select jsonb_build_object('label', style -> 'words' -> word, 'value', value);
$$;

-- How a signature was given, unless it was with the signer's own sign-in.
create function app_private.signing_facts(method app_public.signing_method, witness_id uuid, style jsonb)
returns jsonb[]
language sql stable as $$
  select array(
    select app_private.document_fact(
      'method', replace(style -> 'words' ->> method::text, '{name}', p.name), style)
    from app_public.people p where p.id = witness_id);
$$;
