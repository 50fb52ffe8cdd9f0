-- A form is compared with its lists written out, so a list's change shows at each question that uses it.
create function app_private.as_compared(provider_id uuid, kind app_public.part_kind, definition jsonb) returns jsonb
language plpgsql stable as $$
begin
  if kind = 'form' and jsonb_typeof(definition) = 'object' then
    return app_private.complete_form(app_private.with_borrowed_lists(provider_id, definition)) - 'lists';
  end if;
  return definition;
exception when sqlstate 'HH009' then
  return definition;
end;
$$;

create function app_private.part_changes(provider_id uuid, kind app_public.part_kind, before jsonb, after jsonb)
returns app_public.part_change[]
language sql stable as $$
  with pairs as materialized (
    select item, ref, coalesce(a.place, b.place) as place, b.settings - '$schema' as old, a.settings - '$schema' as new,
      coalesce(a.parent_item, b.parent_item) as parent_item, coalesce(a.parent_ref, b.parent_ref) as parent_ref,
      -- Compared with the neighbour that both versions have, so an insertion moves nothing.
      (b.parent_ref, lag(ref) over (partition by item, b.parent_ref, a.place is null order by b.place))
        is distinct from
        (a.parent_ref, lag(ref) over (partition by item, a.parent_ref, b.place is null order by a.place)) as is_moved
    from app_private.definition_items(kind, app_private.as_compared(provider_id, kind, before)) b
    full join app_private.definition_items(kind, app_private.as_compared(provider_id, kind, after)) a using (item, ref)
  )
  select array(
    select (c.kind, p.item, p.ref, coalesce(o.new, o.old) -> 'title',
      array(select k from jsonb_object_keys(p.old || p.new) k where p.old -> k is distinct from p.new -> k),
      p.old, p.new, app_private.change_caution(p.item, p.old, p.new))::app_public.part_change
    from pairs p left join pairs o on (o.item, o.ref) = (p.parent_item, p.parent_ref), lateral (
      select case when p.old is null then 'added' when p.new is null then 'removed'
        when p.old <> p.new then 'changed' when p.is_moved then 'moved' end
    ) c (kind)
    -- Choices and lessons come and go with their question or step.
    where c.kind is not null
      and not (p.item in ('choice', 'lesson') and c.kind in ('added', 'removed') and (o.old is null or o.new is null))
    order by p.place, p.ref);
$$;

create function app_public.compare_definitions(kind app_public.part_kind, before jsonb, after jsonb)
returns app_public.part_change[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
begin
  return app_private.part_changes(v_caller.provider_id, kind, before, after);
end;
$$;

comment on function app_public.compare_definitions is
$$@notNull
@param kind What they are definitions of.
@param before The earlier definition.
@param after The later one.
Lists the questions, choices, steps, actions and rules that differ, in order. For admins.$$;
grant execute on function app_public.compare_definitions to hosthome_api;
