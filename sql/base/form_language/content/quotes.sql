create function app_private.quote_pattern() returns text
language sql immutable as $$
  select '\{\{([^{}]*)\}\}';
$$;

-- The texts that hold a quote, in a form that has opted in. submitMessage has the empty ref.
create function app_private.quoting_texts(definition jsonb)
returns table (path text, parent_ref text, ref text, key text, texts jsonb)
language sql stable as $$
  select * from (
    select n.path || '.' || k.key, n.parent_ref, n.ref, k.key, n.node -> k.key
    from app_private.form_nodes(definition) n, unnest('{title, description}'::text[]) k (key)
    union all
    select 'submitMessage', null, '', 'submitMessage', definition -> 'submitMessage'
  ) t (path, parent_ref, ref, key, texts)
  where definition @> '{"quotes": true}' and t.texts::text ~ app_private.quote_pattern();
$$;

create function app_private.quote_faults(definition jsonb) returns setof app_public.definition_fault
language plpgsql stable as $$
begin
  perform app_private.check_form_limit(count(*), 1000, 'A form may have at most %s quotes.', '')
  from app_private.quoting_texts(definition) t, regexp_matches(t.texts::text, app_private.quote_pattern(), 'g');

  return query
  select distinct t.path, format(m.message, to_jsonb(btrim(q.found[1])))
  from app_private.quoting_texts(definition) t
  cross join jsonb_path_query(t.texts, 'strict $.** ? (@.type() == "string")') w (wording)
  cross join regexp_matches(w.wording #>> '{}', app_private.quote_pattern(), 'g') q (found)
  left join app_private.form_fields(definition) f on f.ref = btrim(q.found[1])
  left join app_private.field_types y on y.type = app_private.answer_type(f.field)
  cross join lateral (select case
    when f.ref is null then 'Unknown ref %s.'
    when y.secret or y.compares_as in ('presence', 'items', 'nothing') then 'The answer to %s cannot be quoted.'
    when f.parent_ref is not null and f.parent_ref is distinct from t.parent_ref
      then '%s is inside a repeat, so only the texts of the same row can quote it.'
    when definition @> '{"markdown": true}' and w.wording #>> '{}' ~ '\]\(\s*(<[^>]*|[^\s()]*(\(\S*)?)\{\{'
      then 'The address of a link cannot hold a quote.'
  end) m (message)
  where m.message is not null;
end;
$$;

-- An answer as one short line of text. The Spanish is model-written.
create function app_private.quoted_answer(field jsonb, value jsonb, locale jsonb, in_markdown boolean) returns text
language sql stable as $$
  select coalesce(
    case when in_markdown then regexp_replace(s.line, '([!-/:-@[-`{-~])', '\\\1', 'g') else s.line end, '…')
  from (
    select btrim(regexp_replace(string_agg(app_hidden.localize(coalesce(c.item -> 'label', case v.item
        when 'true' then '{"en": "Yes", "es": "Sí"}' when 'false' then '"No"'
        else to_jsonb(app_private.plain_characters(v.item #>> '{}')) end),
      locale ->> 'language', locale ->> 'fallbackLanguage'), ', ' order by c.index, v.index), '\s+', ' ', 'g'))
    from app_private.json_items('[]' || value) v
    left join app_private.json_items(field -> 'choices') c on c.item -> 'value' = v.item
  ) w (whole),
  lateral (select case when length(w.whole) > 200 then left(w.whole, 199) || '…' else w.whole end) s (line);
$$;

create function app_private.quoted_texts(
  definition jsonb, answers jsonb, shown text[], blank_paths text[], locale jsonb
) returns jsonb
language plpgsql stable set jit = off as $$
declare
  v_fields jsonb;
begin
  if not definition @> '{"quotes": true}' then
    return '{}';
  end if;
  select jsonb_object_agg(f.ref, f.field || jsonb_build_object('repeat', f.parent_ref)) into v_fields
  from app_private.form_fields(definition) f;

  return (
    select coalesce(jsonb_object_agg(p.path, p.texts), '{}')
    from (
      select r.prefix || t.ref as path, jsonb_object_agg(t.key, (
        -- Each piece of the text is followed by a quote, so nothing in an answer is read as one.
        select string_agg(s.piece || case when q.found is null then '' else app_private.quoted_answer(
          f.field,
          case when f.field ->> 'type' = 'calculated' or (coalesce(f.field ->> 'repeat', n.ref) = any (shown)
            and a.path <> all (blank_paths)) then a.value end,
          locale, definition @> '{"markdown": true}') end, '' order by s.number)
        from regexp_split_to_table(w.wording, app_private.quote_pattern()) with ordinality s (piece, number)
        left join regexp_matches(w.wording, app_private.quote_pattern(), 'g') with ordinality q (found, number)
          using (number)
        cross join btrim(q.found[1]) n (ref)
        cross join lateral (select v_fields -> n.ref) f (field)
        cross join lateral (
          select case when f.field ->> 'repeat' is null then n.ref else r.prefix || n.ref end,
            case when f.field ->> 'repeat' is null then answers else r.cells end -> n.ref
        ) a (path, value))) as texts
      from app_private.quoting_texts(definition) t,
        app_hidden.localize(t.texts, locale ->> 'language', locale ->> 'fallbackLanguage') w (wording),
        lateral (
          select '', null::jsonb where t.parent_ref is null
          union all
          select format('%s[%s].', t.parent_ref, i.index), i.item from app_private.json_items(answers -> t.parent_ref) i
        ) r (prefix, cells)
      group by 1
    ) p);
end;
$$;

comment on function app_private.quoted_texts is
  'The texts that quote answers, filled in, by path. Only the answers to fields that are shown are quoted, less those
at blank_paths. A calculated value is there only while it counts.';

-- The cells and fields of a draft whose answers do not count: the hidden and the invalid.
create function app_hidden.blank_paths(hidden_paths text[], problems app_public.problem[]) returns text[]
language sql immutable as $$
  select hidden_paths || array(select p.path from unnest(problems) p where p.code <> 'RULE');
$$;
grant execute on function app_hidden.blank_paths to hosthome_api;
