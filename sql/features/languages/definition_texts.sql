-- Every text in a definition of any kind: a map by language, or a plain string under a key that holds texts.
create function app_private.definition_texts(definition jsonb) returns table (path text[], text jsonb)
language sql immutable as $$
  with recursive nodes (path, node, is_text) as (
    select '{}'::text[], definition, false
    union all
    select n.path || c.key, c.value,
      (c.key in ('title', 'description', 'startMessage', 'submitMessage', 'itemTitle', 'label', 'message',
        'requiredMessage', 'invalidMessage', 'linkText', 'body', 'text', 'reason', 'terms',
        'introduction', 'privacyNotice', 'elsewhere', 'question', 'answer')
        or n.path[cardinality(n.path)] is not distinct from 'labels' or c.value @? 'strict $.en')
      and case jsonb_typeof(c.value) when 'string' then true
        when 'object' then not exists (select from jsonb_object_keys(c.value) k where k !~ '^[a-z]{2,3}(-|$)')
        else false end
    from nodes n, lateral (
      select * from jsonb_each(case jsonb_typeof(n.node) when 'object' then n.node end)
      union all
      select (e.number - 1)::text, e.item
      from jsonb_array_elements(case jsonb_typeof(n.node) when 'array' then n.node end) with ordinality e (item, number)
    ) c (key, value)
    where n.is_text is not true and c.key not in ('tags', 'default', 'value')
  )
  select path, node from nodes where is_text;
$$;

-- The definition with the loaded translations written into its texts.
create function app_private.with_translations(definition jsonb, locale jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_language text := locale ->> 'loadedLanguage';
  v_plain_language text := coalesce(nullif(locale ->> 'fallbackLanguage', v_language), 'en');
  v record;
begin
  for v in
    select t.path, t.text, w.words
    from app_private.definition_texts(definition) t, app_private.loaded_translation(t.text, locale) w (words)
    where w.words is not null
  loop
    definition := jsonb_set(definition, v.path,
      case jsonb_typeof(v.text) when 'string' then jsonb_build_object(v_plain_language, v.text) else v.text end
      || jsonb_build_object(v_language, v.words));
  end loop;
  return definition;
end;
$$;
