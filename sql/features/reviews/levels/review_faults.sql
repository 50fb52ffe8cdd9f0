create function app_private.reviewer_faults(provider_id uuid, reviewers jsonb, place text)
returns setof app_public.definition_fault
language sql stable as $$
  select place, 'Name at least one reviewer, or leave the key out.' where reviewers = '[]'
  union all
  select r.place, format('No coordinator or admin has the address %s.', r.item)
  from app_private.list_items(reviewers, place) r
  where not exists (
    select from app_public.people p
    where p.provider_id = reviewer_faults.provider_id and p.email = app_private.fold_email(r.item #>> '{}')
      and app_hidden.is_staff(p.role) and p.status <> 'deactivated');
$$;

create function app_private.split_faults(provider_id uuid, form jsonb, split jsonb, place text)
returns setof app_public.definition_fault
language sql stable as $$
  with parts as (select * from app_private.list_items(split, place)),
  sections as (
    select s.item, s.place, row_number() over (partition by s.item order by p.position, s.position) as use
    from parts p, app_private.list_items(p.item -> 'sections', p.place || '.sections') s
  )
  select f.* from parts p, app_private.shape_faults(p.item, p.place, '{"sections": "array!", "reviewers": "array"}') f
  union all
  select f.* from parts p, app_private.reviewer_faults(provider_id, p.item -> 'reviewers', p.place || '.reviewers') f
  union all
  select place, 'A split needs at least two parts.' where jsonb_typeof(split) = 'array' and split -> 1 is null
  union all
  select p.place || '.sections', 'A part needs at least one section.' from parts p where p.item -> 'sections' = '[]'
  union all
  select s.place, format('The form has no section %s.', s.item) from sections s
  where not form -> 'sections' @> jsonb_build_array(jsonb_build_object('ref', s.item))
  union all
  select s.place, format('The section %s is listed twice.', s.item) from sections s where s.use > 1;
$$;

create function app_private.review_faults(provider_id uuid, task jsonb, place text)
returns setof app_public.definition_fault
language sql stable as $$
  with levels as (
    select l.*, l.item @> '{"blind": true}' as blind from app_private.list_items(task -> 'review', place) l
  )
  select f.* from levels l, app_private.shape_faults(
    l.item, l.place,
    '{"title": "text!", "reviewers": "array", "selfAssign": "boolean", "blind": "boolean", "split": "array"}') f
  union all
  select f.* from levels l, app_private.reviewer_faults(provider_id, l.item -> 'reviewers', l.place || '.reviewers') f
  union all
  select f.* from levels l, app_private.split_faults(
    provider_id, (app_private.available_form(provider_id, task ->> 'form')).definition, l.item -> 'split',
    l.place || '.split') f
  union all
  -- Its reviewers cannot see the person until it is decided, so they could not work on a level before it.
  select l.place || '.blind', 'A blind level cannot come after one that is not blind.' from levels l
  where l.blind and exists (select from levels e where e.position < l.position and not e.blind)
  union all
  select l.place, 'A review has at most 10 levels.' from levels l where l.position = 11;
$$;
