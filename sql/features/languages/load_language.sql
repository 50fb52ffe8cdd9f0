-- Placeholders of every kind: {{name}} in messages and forms, {0} and {page} in the rest, and %s in form problems.
create function app_private.placeholder_set(words text) returns text[]
language sql immutable as $$
  select array(
    select distinct replace(m[1], ' ', '') from regexp_matches(words, '(\{\{[^{}]*\}\}|\{\{|\{\w+\}|%s)', 'g') m
    order by 1);
$$;

create function app_private.translation_fault(source text, translation text) returns text
language sql immutable as $$
  select case
    when source is null then 'unknown'
    when length(translation) > 500 + 5 * length(source) then 'too_long'
    when translation ~ '[\x01-\x08\x0b-\x1f\x7f-\x9f]' then 'control_character'
    -- A text of one line may be a mail's subject.
    when translation ~ '[\n\u2028\u2029]' and source !~ '\n' then 'line_break'
    when app_private.placeholder_set(translation) <> app_private.placeholder_set(source) then 'placeholders'
  end;
$$;

-- Stores the sound entries, and gives back the others with their faults.
create function app_private.store_translations(provider_id uuid, language text, entries jsonb, shipped jsonb)
returns jsonb
language sql volatile as $$
  with given as (
    select e.*, t.written, t.has_gaps, e.translation is distinct from t.translation as is_new,
      case when count(*) over (partition by e.area, e.source) > 1 then 'repeated'
        when e.translation is distinct from t.translation
          then app_private.translation_fault(t.source, e.translation) end as fault
    from jsonb_to_recordset(entries) e (area text, source text, translation text)
    left join app_private.texts_to_translate($1, $2, shipped) t using (area, source)
    where app_private.trim_text(e.translation) <> ''
  ), changed as (
    insert into app_private.translations (provider_id, language, area, source, translation, replaces)
    select $1, $2, g.area, g.source, g.translation, g.written from given g where g.fault is null and g.is_new
    on conflict on constraint translations_pkey
    do update set translation = excluded.translation, replaces = excluded.replaces
  ), spread as (
    -- Words that a text has in one place also serve where it has none.
    insert into app_private.translations (provider_id, language, area, source, translation, replaces)
    select $1, $2, g.area, g.source, g.translation, '{}' from given g
    where g.fault is null and not g.is_new and g.has_gaps
      and app_private.translation_fault(g.source, g.translation) is null
    on conflict do nothing
  )
  select jsonb_build_object(
    'changed', count(*) filter (where g.fault is null and g.is_new),
    'leftOut', coalesce(jsonb_agg(jsonb_build_object('source', g.source, 'fault', g.fault) order by g.source)
      filter (where g.fault is not null), '[]'))
  from given g;
$$;

-- Forms and the agreement are signed, so their translations go into new versions, and the old ones stay as they were.
create function app_private.publish_translations(provider_id uuid, locale jsonb) returns jsonb
language plpgsql volatile as $$
declare
  v record;
  v_published text[] := '{}';
  v_refused jsonb := '[]';
begin
  for v in
    select * from (
      -- A form that lends a list goes before those that borrow it.
      select f.code, f.definition, coalesce(f.as_written, f.definition) as source,
        coalesce(f.as_written @? 'strict $.lists.* ? (exists(@.form))', false)::integer as turn
      from app_public.forms f where f.provider_id = $1 and f.status = 'available'
      union all
      select null, s.definition, s.definition, 2
      from app_public.match_rule_sets s where s.provider_id = $1 and s.status = 'available'
    ) d order by d.turn, d.code
  loop
    continue when app_private.with_translations(v.definition, locale) = v.definition;
    begin
      if v.code is null then
        perform app_private.publish_rule_set($1, app_private.with_translations(v.source, locale));
      else
        perform app_private.publish_form_version($1, app_private.with_translations(v.source, locale));
      end if;
      v_published := v_published || coalesce('form/' || v.code, 'match-rules');
    exception when sqlstate 'HH007' or sqlstate 'HH009' then
      v_refused := v_refused
        || jsonb_build_object('place', coalesce('form/' || v.code, 'match-rules'), 'message', sqlerrm);
    end;
  end loop;
  return jsonb_build_object('published', v_published, 'notPublished', v_refused);
end;
$$;

-- `file` is {code, name, rightToLeft, entries: [{area, source, translation}]}. What it does not translate stays.
create function app_private.load_language(provider_id uuid, file jsonb, shipped jsonb) returns jsonb
language plpgsql volatile as $$
declare
  v_code text := app_private.translatable_language(file ->> 'code');
  v_provider app_public.providers;
  v_result jsonb;
begin
  perform app_private.lock_provider(provider_id);
  v_result := app_private.store_translations(provider_id, v_code, file -> 'entries', shipped);
  v_result := v_result || (
    select jsonb_build_object('code', v_code, 'total', count(*), 'translated', count(t.translation))
    from app_private.texts_to_translate(provider_id, v_code, shipped) t);
  if v_result -> 'translated' = '0' then
    perform app_hidden.fail('INVALID_INPUT', 'The file has no translation that can be used, so nothing was loaded.',
      jsonb_build_object('leftOut', v_result -> 'leftOut'));
  end if;

  update app_public.providers o set loaded_languages = o.loaded_languages || jsonb_build_object(v_code,
    jsonb_build_object(
      'name', app_private.required_name(file ->> 'name'), 'rightToLeft', file @> '{"rightToLeft": true}'))
  where o.id = provider_id returning * into v_provider;
  perform set_config('hosthome.language', '', true); -- See in_caller_language.
  perform app_private.record_event('language_loaded', provider_id, null,
    details => jsonb_build_object('language', v_code, 'changed', v_result -> 'changed'));
  return v_result || app_private.publish_translations(provider_id, app_private.wording_locale(v_code, v_provider));
end;
$$;

create function app_hidden.load_language(file jsonb, shipped jsonb) returns jsonb
language sql volatile security definer set search_path = '' as $$
  select app_hidden.refuse_read_only_token();
  select app_private.load_language(a.provider_id, file, shipped) from app_private.require_admin() a;
$$;

comment on function app_hidden.load_language is 'Loads a language for the caller''s provider. For admins.';
grant execute on function app_hidden.load_language to hosthome_api;
