-- A shared answer in words: one for each choice or row.
create function app_private.answer_words(field jsonb, answer jsonb, locale jsonb) returns text[]
language plpgsql stable as $$
declare
  v_type text := app_private.answer_type(field);
begin
  return case
    when answer is null or answer = 'null' then '{}'
    when v_type = 'choice' then array(
      select coalesce(app_private.translated(c.item -> 'label', locale), a.value #>> '{}')
      from jsonb_path_query(answer, 'lax $[*]') with ordinality a (value, number)
      left join app_private.json_items(field -> 'choices') c on c.item -> 'value' = a.value
      order by a.number)
    when v_type = 'repeat' then array(
      select string_agg(w.words, ' – ' order by c.index, w.number)
      from app_private.json_items(answer) r, app_private.json_items(field -> 'fields') c,
        unnest(app_private.answer_words(c.item, r.item -> (c.item ->> 'ref'), locale))
          with ordinality w (words, number)
      group by r.index order by r.index)
    when v_type = 'scale' then array[concat_ws(' / ', answer #>> '{}', field ->> 'max')]
    when answer = 'true' then array[app_private.translated('{"en": "Yes", "es": "Sí"}', locale)]
    when answer = 'false' then array[app_private.translated('{"en": "No", "es": "No"}', locale)]
    else array[answer #>> '{}']
  end;
end;
$$;

-- What a list of a layout's items says of someone. An item without an answer says nothing.
create function app_private.card_items(items jsonb, form_id uuid, answers jsonb, locale jsonb)
returns app_public.card_item[]
language plpgsql stable as $$
begin
  return array(
    select (s.label, s.value,
      app_private.answer_type(q.field) = 'date' and s.value = answers ->> q.ref,
      app_private.answer_type(q.field) = 'time' and s.value = answers ->> q.ref)::app_public.card_item
    from app_private.json_items(items) i
    join app_private.form_questions q on q.form_id = card_items.form_id and q.ref = i.item ->> 'field'
      and q.parent_ref is null and q.shareable and q.field -> 'display' is distinct from 'false'
    cross join lateral (
      select app_private.translated(i.item -> 'label', locale),
        app_private.answer_words(q.field || case q.type when 'repeat' then jsonb_build_object('fields', array(
          select c.field from app_private.form_questions c
          where c.form_id = q.form_id and c.parent_ref = q.ref and c.field -> 'display' is distinct from 'false'
          order by c.position)) else '{}' end, answers -> q.ref, locale)
      offset 0
    ) t (label, words)
    cross join lateral (
      select null, t.label, 0 where answers -> q.ref @> (i.item -> 'is')
      union all
      select null, w.words, w.number from unnest(t.words) with ordinality w (words, number) where t.label is null
      union all
      select case when t.label not like '%{{answer}}%' then t.label end,
        case when t.label like '%{{answer}}%' then replace(t.label, '{{answer}}', array_to_string(t.words, ', '))
          else array_to_string(t.words, case q.type when 'repeat' then E'\n' else ', ' end) end, 0
      where t.label is not null and not i.item ? 'is' and t.words <> '{}'
    ) s (label, value, number)
    order by i.index, s.number);
end;
$$;

create function app_private.card_lines(items jsonb, form_id uuid, answers jsonb, locale jsonb, separator text)
returns text
language sql stable as $$
  select string_agg(concat_ws(': ', i.label, i.value), separator order by i.ordinality)
  from unnest(app_private.card_items(items, form_id, answers, locale)) with ordinality i;
$$;
