create function app_private.names_form(definition jsonb, code text) returns boolean
language sql immutable as $$
  select strpos(definition::text, to_jsonb(code)::text) > 0;
$$;

-- A part with the drafts that bear on it. Other forms are left out, because checking a form is the slow part.
create function app_private.with_neighbours(part app_public.program_part, drafts app_public.program_part[])
returns app_public.program_part[]
language sql stable as $$
  with recursive near (kind, key, definition) as (
    select part.kind, part.key, part.definition
    union
    select d.kind, d.key, d.definition from unnest(drafts) d
    where part.kind = 'form' and d.kind = 'form' and app_private.lenders_of(d.definition) ? part.key
    union
    select d.kind, d.key, d.definition from near n, unnest(drafts) d
    where d.kind = 'form' and app_private.names_form(n.definition, d.key)
  )
  select part || array(
    select d from unnest(drafts) d where d.kind <> 'form' or (d.kind, d.key) in (select n.kind, n.key from near n));
$$;

create function app_private.faults_beside(
  provider_id uuid, part app_public.program_part, parts app_public.program_part[]
) returns app_public.definition_fault[]
language sql volatile as $$
  with staged as materialized (
    select s.* from app_private.try_parts(provider_id, parts, part.kind) t, unnest(t.staged) s
  )
  select array(
    select f from staged s, unnest(s.faults) f where (s.kind, s.key) = (part.kind, part.key)
    union all
    select ('lists', format('This would break the form %s, which borrows a list.', to_jsonb(s.key)))
      ::app_public.definition_fault
    from staged s
    where s.is_carried and part.kind = 'form' and app_private.lenders_of(s.definition) ? part.key
      and not exists (select from staged o where o.key = s.key and not o.is_carried)
      and exists (select from unnest(s.faults) f where f.path <> ''));
$$;

create function app_public.check_draft(kind app_public.part_kind, key text) returns app_public.definition_fault[]
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_parts app_public.program_part[] := array(select p from app_private.parts_of(v_caller.provider_id) p);
  v_part app_public.program_part := (select p from unnest(v_parts) p where (p.kind, p.key) = ($1, $2));
  v_drafts app_public.program_part[] := array(
    select p from unnest(v_parts) p where p.has_draft and (p.kind, p.key) <> ($1, $2));
  v_near app_public.program_part[];
  v_faults app_public.definition_fault[];
  v_with_all app_public.definition_fault[];
begin
  if v_part.definition is null then
    return '{}';
  end if;
  v_near := app_private.with_neighbours(v_part, v_drafts);
  v_faults := app_private.faults_beside(v_caller.provider_id, v_part, v_near);

  -- What this form breaks in the match rules, the draft of the other side's form may mend.
  if kind = 'form' and cardinality(v_near) <= cardinality(v_drafts)
    and exists (select from unnest(v_faults) f where f.path = '')
  then
    v_with_all := app_private.faults_beside(v_caller.provider_id, v_part, v_part || v_drafts);
    return array(select f from unnest(v_faults) f where f = any (v_with_all));
  end if;
  return v_faults;
end;
$$;

comment on function app_public.check_draft is
$$@resultFieldName faults
@param kind What the draft is of.
@param key A form's code, a workflow's role, or `matching`.
Lists the faults that would stop a draft being published along with the drafts that it depends on.
It changes nothing. For admins.$$;
grant execute on function app_public.check_draft to hosthome_api;
