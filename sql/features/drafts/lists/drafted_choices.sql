create function app_private.has_form_draft(provider_id uuid, code text) returns boolean
language sql stable as $$
  select exists (select from app_private.drafts d where (d.provider_id, d.kind, d.key) = ($1, 'form', $2));
$$;

-- A form's draft, or else its published definition as it was written.
create function app_private.drafted_form(provider_id uuid, code text) returns jsonb
language sql stable as $$
  select coalesce(
    (select d.definition from app_private.drafts d where (d.provider_id, d.kind, d.key) = ($1, 'form', $2)),
    (select coalesce(f.as_written, f.definition) from app_private.available_form($1, $2) f));
$$;

-- The form whose draft writes out a list that this form has or borrows, and the choices there. None in a circle.
create function app_private.drafted_list(provider_id uuid, code text, name text)
returns table (form text, choices jsonb)
language sql stable rows 1 as $$
  with recursive chain (form, list) as (
    select code, app_private.drafted_form(provider_id, code) -> 'lists' -> name
    union
    select c.list ->> 'form', app_private.drafted_form(provider_id, c.list ->> 'form') -> 'lists' -> name
    from chain c where c.list ? 'form'
  )
  select c.form, c.list from chain c where jsonb_typeof(c.list) = 'array';
$$;

-- Whether a form's available version holds an old copy of a list that it borrows.
create function app_private.borrows_changed_list(provider_id uuid, code text) returns boolean
language sql stable as $$
  select exists (
    select from app_private.available_form(provider_id, code) f, jsonb_each(f.as_written -> 'lists') b,
      app_private.drafted_list(provider_id, b.value ->> 'form', b.key) l
    where b.value ? 'form' and l.choices is distinct from f.definition -> 'lists' -> b.key);
$$;

-- Each choice question of a form, with the choices that it will have once the drafts are published. They are written
-- in the form `home`, at `path`. A borrower keeps its copy until it or its lender is published again.
create function app_private.drafted_choices(provider_id uuid, code text)
returns table (ref text, parent_ref text, place integer, title jsonb, home text, path text[], choices jsonb)
language sql stable as $$
  select n.ref, n.parent_ref, n.place, n.node -> 'title', coalesce(l.form, code),
    case when l.form is null then regexp_split_to_array(replace(n.path, ']', '') || '.choices', '[.[]')
      else array['lists', n.node ->> 'list'] end,
    case when l.form is null then n.node -> 'choices'
      when app_private.has_form_draft($1, code) or app_private.has_form_draft($1, l.form) then l.choices
      else (app_private.available_form(provider_id, code)).definition -> 'lists' -> (n.node ->> 'list') end
  from app_private.form_nodes(app_private.drafted_form(provider_id, code)) n
  left join lateral (
    select * from app_private.drafted_list(provider_id, code, n.node ->> 'list') where n.node ? 'list') l on true
  where n.node ->> 'type' = 'choice' and n.ref is not null
    and (l.form is not null or jsonb_typeof(n.node -> 'choices') = 'array');
$$;

create function app_private.choice_values(choices jsonb) returns jsonb
language sql immutable as $$ select jsonb_path_query_array(choices, 'lax $[*].value'); $$;
