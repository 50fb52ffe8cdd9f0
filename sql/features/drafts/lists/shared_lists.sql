-- The questions that must offer the same choices: those that use one list, and those that a match rule compares.
-- Questions that belong together have the same `list`. A list that stays within one question or form is left out.
create function app_private.list_questions(provider_id uuid)
returns table (
  list text, form text, ref text, parent_ref text, place integer, title jsonb, home text, path text[], choices jsonb)
language sql stable set jit = off as $$
  with recursive parts as materialized (
    select p.kind, p.key, p.definition from app_private.parts_of(provider_id) p where p.is_in_use or p.has_draft
  ), questions as materialized (
    select q.home || ' ' || q.path::text as source, p.key as form, q.*
    from parts p, app_private.drafted_choices(provider_id, p.key) q where p.kind = 'form'
  ), compared as materialized (
    select distinct p.definition ->> 'guestForm' as guest_form, p.definition ->> 'hostForm' as host_form, c.*
    from parts p, app_private.json_items(p.definition -> 'rules') r, lateral (
      select r.item #>> '{shared, guest}', r.item #>> '{shared, host}', true
      union all
      select g, h, false from app_private.rule_pairs(r.item, '{}', '{}') w,
        app_private.condition_refs(w.guest) g, app_private.condition_refs(w.host) h
    ) c (guest_ref, host_ref, is_shared)
    where p.kind = 'match_rules'
  ), links as materialized (
    select g.source as one, h.source as other
    from compared c
    join questions g on (g.form, g.ref) = (c.guest_form, c.guest_ref)
    join questions h on (h.form, h.ref) = (c.host_form, c.host_ref)
    -- Conditions may read two questions that have nothing in common.
    where c.is_shared or app_private.choice_values(g.choices) = app_private.choice_values(h.choices)
  ), reached (source, other) as (
    select q.source, q.source from questions q
    where q.form <> q.home or exists (select from links l where q.source in (l.one, l.other))
    union
    select r.source, case r.other when l.one then l.other else l.one end
    from reached r join links l on r.other in (l.one, l.other)
  )
  select r.list, q.form, q.ref, q.parent_ref, q.place, q.title, q.home, q.path, q.choices
  from questions q join (select source, min(other) as list from reached group by source) r using (source);
$$;

-- The questions that share their choices with this one, itself included.
create function app_private.questions_sharing(provider_id uuid, form_code text, question_ref text)
returns table (form text, ref text, parent_ref text, home text, path text[])
language plpgsql stable as $$
begin
  return query
  with questions as materialized (select * from app_private.list_questions(provider_id))
  select q.form, q.ref, q.parent_ref, q.home, q.path from questions q
  where q.list in (select o.list from questions o where (o.form, o.ref) = (form_code, question_ref));
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'This question has no shared list.');
  end if;
end;
$$;

create function app_private.shared_lists_of(provider_id uuid) returns setof app_public.shared_list
language sql stable as $$
  select
    array_agg((q.form, q.ref, app_hidden.in_caller_language(app_private.drafted_form(provider_id, q.form) -> 'title'),
      app_hidden.in_caller_language(q.title), q.choices, coalesce((
        select p.field -> 'choices' from app_private.form_questions p
        where p.form_id = (select f.id from app_private.available_form($1, q.form) f) and p.ref = q.ref), '[]')
    )::app_public.list_question order by q.form <> q.home, q.form, q.place),
    encode(sha256(convert_to(jsonb_agg(array[to_jsonb(q.ref), q.choices] order by q.form, q.ref)::text, 'UTF8')), 'hex')
  from app_private.list_questions(provider_id) q
  group by q.list order by min(q.form || to_char(q.place, '00000'));
$$;

create function app_public.shared_lists() returns app_public.shared_list[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
begin
  return array(select l from app_private.shared_lists_of(v_caller.provider_id) l);
end;
$$;

comment on function app_public.shared_lists is
$$@notNull
The lists of choices that one form borrows from another, or that a match rule compares, drafts included. For admins.$$;
grant execute on function app_public.shared_lists to hosthome_api;
