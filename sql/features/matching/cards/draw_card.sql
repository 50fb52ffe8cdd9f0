-- For match rules that lay out no card: the first short answer is the name, the last long one the introduction, and
-- the others stand under their sections. A title that quotes an answer could quote one that is not shared.
create function app_private.plain_card_layout(form_id uuid, answers jsonb) returns jsonb
language sql stable as $$
  with answered as (
    select q.* from app_private.form_questions q
    where q.form_id = plain_card_layout.form_id and q.parent_ref is null and answers ? q.ref
  ), heads as (
    select (select a.ref from answered a where a.type = 'short_text' order by a.position limit 1) as name,
      (select a.ref from answered a where a.type = 'long_text' order by a.position desc limit 1) as introduction
  )
  select jsonb_build_object('nameField', h.name, 'introductionField', h.introduction, 'groups', array(
    select regexp_replace(jsonb_build_object('title', s.item -> 'title', 'items',
      jsonb_agg(jsonb_build_object('field', a.ref, 'label', a.field -> 'title') order by a.position))::text,
      '\{\{[\w .]*\}\}', '…', 'g')::jsonb
    from app_public.forms f cross join app_private.json_items(f.definition -> 'sections') s
    join answered a on a.section_ref = s.item ->> 'ref'
    where f.id = plain_card_layout.form_id and a.ref is distinct from h.name and a.ref is distinct from h.introduction
    group by s.index, s.item order by s.index))
  from heads h;
$$;

create function app_private.rule_lines(rules text) returns text[]
language sql immutable as $$
  select array(select btrim(l) from string_to_table(rules, E'\n') l where btrim(l) <> '');
$$;

-- A card without its photos. `answers` are shareable ones only.
create function app_private.draw_card(layout jsonb, form_id uuid, answers jsonb, locale jsonb)
returns app_public.profile_card
language plpgsql stable as $$
declare
  v_layout jsonb := case when layout - 'photos' <> '{}' then layout
    else app_private.plain_card_layout(form_id, answers) end;
begin
  return (
    null::uuid, answers ->> (v_layout ->> 'nameField'),
    app_private.card_lines(v_layout -> 'headline', form_id, answers, locale, ' · '),
    answers ->> (v_layout ->> 'introductionField'),
    array(
      select (app_private.translated(g.item -> 'title', locale), i.items)::app_public.card_group
      from app_private.json_items(v_layout -> 'groups') g,
        app_private.card_items(g.item -> 'items', form_id, answers, locale) i (items)
      where cardinality(i.items) > 0 order by g.index),
    app_private.rule_lines(app_private.card_lines(v_layout -> 'houseRules', form_id, answers, locale, E'\n')),
    '{}'::app_public.card_photo[],
    (select f.definition @> '{"markdown": true}' from app_public.forms f where f.id = form_id) is true
  )::app_public.profile_card;
end;
$$;

-- The cards of those among some people whom the viewer may see.
create function app_private.cards_for(viewer app_public.people, person_ids uuid[])
returns setof app_public.profile_card
language plpgsql stable as $$
declare
  v_settings jsonb := app_private.match_settings(viewer.provider_id);
  v_locale jsonb := app_private.caller_locale();
begin
  return query
  with shown as materialized (select * from app_private.profiles_shown_to(viewer, person_ids)),
  photos as (
    select f.person_id,
      array_agg((app_public.profile_photos_url(f), f.description)::app_public.card_photo order by f.created_at) as list
    from app_public.profile_photos f
    where f.person_id = any (person_ids) and f.status = 'approved' group by f.person_id
  )
  select h.id, c.name, c.headline, c.introduction, c.groups, c.house_rules,
    coalesce(case when s.with_photos and l.layout -> 'photos' = 'true' then f.list end, '{}'), c.has_markdown
  from shown s
  join app_public.people p on p.id = s.person_id
  left join app_public.homes h on h.person_id = p.id
  left join app_private.match_profiles m on m.provider_id = p.provider_id and m.person_id = p.id
  left join photos f on f.person_id = p.id
  -- Only the person and staff get this far before there is a profile. They see what the application would give.
  left join lateral (
    select r.form_id, app_private.shareable_answers(r) as answers
    from app_public.form_responses r join app_public.tasks t on t.id = r.task_id
    where m.person_id is null and r.person_id = p.id and r.status = 'submitted'
      and t.form_code = v_settings ->> (p.role || 'Form')
    order by r.submitted_at desc, r.position desc limit 1
  ) early on true
  cross join lateral (select v_settings -> 'cards' -> p.role::text) l (layout)
  cross join app_private.draw_card(
    l.layout, coalesce(m.form_id, early.form_id), coalesce(m.shared_answers, early.answers, '{}'), v_locale) c
  where not app_hidden.is_staff(p.role)
  order by array_position(person_ids, p.id);
end;
$$;
