-- The form itself, and each section and field by its ref: where it is, and what it says apart from its children.
create function app_private.form_parts(definition jsonb)
returns table (level text, ref text, place integer, container text, settings jsonb)
language sql stable as $$
  select 'form', '', 0, null, definition - '{sections, $schema}'::text[] where jsonb_typeof(definition) = 'object'
  union all
  select case n.level when 'section' then 'section' else 'field' end, n.ref, n.place,
    case when n.level <> 'section' then coalesce(n.parent_ref, n.section_ref) end, n.node - 'fields'
  from app_private.form_nodes(definition) n where n.ref is not null;
$$;

create function app_private.changes_between(before jsonb, after jsonb) returns app_public.form_change[]
language sql stable as $$
  with pairs as (
    select nullif(ref, '') as ref, coalesce(a.place, b.place) as place, b.settings as old, a.settings as new,
      -- Compared with the neighbour that both versions have, so an insertion moves nothing.
      jsonb_build_object('in', b.container, 'after',
        lag(ref) over (partition by level, b.container, a.place is null order by b.place)) as was,
      jsonb_build_object('in', a.container, 'after',
        lag(ref) over (partition by level, a.container, b.place is null order by a.place)) as stands
    from app_private.form_parts(before) b full join app_private.form_parts(after) a using (level, ref)
  )
  select array(
    select (c.kind, p.ref, c.key, c.before, c.after)::app_public.form_change
    from pairs p, lateral (
      select case when p.old is null then 'added' else 'removed' end, null, p.old, p.new
      where p.old is null or p.new is null
      union all
      select 'moved', null, p.was, p.stands where p.old is not null and p.new is not null and p.was <> p.stands
      union all
      select 'changed', k, p.old -> k, p.new -> k from jsonb_object_keys(p.old || p.new) k
      where p.old -> k is distinct from p.new -> k
    ) c (kind, key, before, after)
    order by p.place, p.ref, c.kind, c.key);
$$;

create function app_private.readable_definition(caller app_public.people, form_id uuid) returns jsonb
language plpgsql stable as $$
declare
  v_definition jsonb;
begin
  select f.definition into v_definition from app_public.forms f
  where f.id = form_id and f.provider_id = caller.provider_id and (f.status <> 'draft' or caller.role = 'admin');
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such form.');
  end if;
  return v_definition;
end;
$$;

create function app_public.compare_forms(
  from_form_id uuid, to_form_id uuid default null, to_definition jsonb default null
)
returns app_public.form_change[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_before jsonb := app_private.readable_definition(v_caller, from_form_id);
begin
  if num_nonnulls(to_form_id, to_definition) <> 1 then
    perform app_hidden.fail('INVALID_INPUT', 'Give either a version or a definition to compare with.');
  end if;
  return app_private.changes_between(
    app_private.complete_form(app_private.with_borrowed_lists(v_caller.provider_id, v_before)),
    app_private.complete_form(app_private.with_borrowed_lists(
      v_caller.provider_id, coalesce(to_definition, app_private.readable_definition(v_caller, to_form_id)))));
end;
$$;

comment on function app_public.compare_forms is
$$@param from_form_id The earlier version.
@param to_form_id The later version.
@param to_definition A definition that is not saved, in place of the later version.
Lists what changed between two versions of a form, by ref and in the form's order. For staff.$$;
grant execute on function app_public.compare_forms to hosthome_api;
