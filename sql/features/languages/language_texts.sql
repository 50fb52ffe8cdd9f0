create function app_private.programme_texts(provider_id uuid) returns table (place text, text jsonb)
language sql stable as $$
  with definitions (place, definition) as (
    select 'form/' || f.code, f.definition from app_public.forms f where f.provider_id = $1 and f.status = 'available'
    union all
    select 'workflow/' || w.role, w.definition from app_public.workflows w
    where w.provider_id = $1 and (w.status = 'available' or exists (
      select from app_public.enrollments e where e.workflow_id = w.id and e.ended_at is null))
    union all
    select 'match-rules', s.definition from app_public.match_rule_sets s
    where s.provider_id = $1 and s.status = 'available'
    union all
    -- A crisis line is a number to call, which the provider sets for each language and no translator should change.
    select 'public-page', d.texts - 'crisisLine' from app_private.front_doors d where d.provider_id = $1
  )
  select d.place, t.text from definitions d, app_private.definition_texts(d.definition) t
  union all
  select 'message/' || m.topic, unnest(array[m.subject, m.body]) from app_private.provider_message_texts($1) m
  union all
  select 'built-in/' || b.place, b.text from app_private.built_in_texts() b;
$$;

create function app_private.translatable_language(language text) returns text
language plpgsql stable as $$
begin
  if app_private.checked_language(coalesce(language, '')) = 'en' then
    perform app_hidden.fail('INVALID_INPUT', 'English is what the texts are translated from. Name another language.');
  end if;
  return language;
end;
$$;

-- Each text once, with what a reader of the language gets now. `written` are the words that the text itself has in it.
-- The database does not hold the portal's texts or the errors, so `shipped` lists them as {area, place, en, es}.
create function app_private.texts_to_translate(provider_id uuid, language text, shipped jsonb)
returns table (area text, source text, places text[], written text[], has_gaps boolean, translation text)
language sql stable as $$
  select s.area, s.source, s.places, s.written, s.has_gaps,
    coalesce(
      case when s.written <@ (t.replaces || t.translation) or s.written && t.replaces or t.translation = any (s.written)
        then t.translation end,
      s.written[1])
  from (
    select a.area, app_hidden.localize(a.text, 'en', o.language),
      array_remove(array_agg(distinct a.place), null),
      array_remove(array_agg(distinct app_private.written_in(a.text, $2)), null),
      bool_or(app_private.written_in(a.text, $2) is null)
    from app_public.providers o, (
      select 'programme', p.place, p.text from app_private.programme_texts($1) p
      union all
      select e ->> 'area', e ->> 'place', e - '{area, place}'::text[] from jsonb_array_elements(shipped) e
    ) a (area, place, text)
    where o.id = $1
    group by 1, 2
  ) s (area, source, places, written, has_gaps)
  left join app_private.translations t
    on (t.provider_id, t.language, t.area, t.source_hash) = ($1, $2, s.area, md5(s.source))
  where s.source <> '';
$$;

create function app_private.language_texts(provider_id uuid, language text, shipped jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_language text := app_private.translatable_language(language);
begin
  return (
    select coalesce(o.loaded_languages -> v_language, '{}') || jsonb_build_object('entries', array(
      select to_jsonb(t) - '{written, has_gaps}'::text[]
      from app_private.texts_to_translate(o.id, v_language, shipped) t order by t.area, t.places[1], t.source))
    from app_public.providers o where o.id = provider_id);
end;
$$;

create function app_hidden.language_texts(language text, shipped jsonb) returns jsonb
language sql volatile security definer set search_path = '' as $$
  select app_private.language_texts(a.provider_id, $1, shipped) from app_private.require_admin() a;
$$;

comment on function app_hidden.language_texts is 'What the export of a language holds. For admins.';
grant execute on function app_hidden.language_texts to hosthome_api;
