-- Of each part, the version in use, or else the newest that was published.
create function app_private.published_parts(provider_id uuid)
returns table (kind app_public.part_kind, key text, id uuid, version integer, is_in_use boolean, definition jsonb)
language sql stable as $$
  select distinct on (v.kind, v.key) v.kind, v.key, v.id, v.version, v.status = 'available', v.definition
  from (
    select 'form'::app_public.part_kind, f.code, f.id, f.version, f.status, coalesce(f.as_written, f.definition)
    from app_public.forms f where f.provider_id = $1 and f.status <> 'draft'
    union all
    select 'workflow', w.role::text, w.id, w.version, w.status, w.definition
    from app_public.workflows w where w.provider_id = $1
    union all
    select 'match_rules', 'matching', s.id, s.version, s.status, s.definition
    from app_public.match_rule_sets s where s.provider_id = $1
  ) v (kind, key, id, version, status, definition)
  order by v.kind, v.key, v.status = 'available' desc, v.version desc;
$$;

-- The revision is a digest, so it also tells that a colleague has published or discarded meanwhile.
create function app_private.parts_of(provider_id uuid) returns setof app_public.program_part
language sql stable as $$
  select kind, key, app_hidden.in_caller_language(w.definition -> 'title'), w.definition,
    encode(sha256(convert_to(w.definition::text, 'UTF8')), 'hex'), p.id, p.version, p.definition,
    coalesce(p.is_in_use, false), d.definition is not null,
    d.definition is not null and d.begun_on_version is distinct from p.version,
    (select e.name from app_public.people e where e.id = d.editor_id), d.edited_at
  from app_private.published_parts($1) p
    full join (select * from app_private.drafts where drafts.provider_id = $1) d using (kind, key),
    coalesce(d.definition, p.definition) w (definition);
$$;

create function app_public.program_parts() returns app_public.program_part[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
begin
  return array(select p from app_private.parts_of(v_caller.provider_id) p order by p.kind, p.key);
end;
$$;

comment on function app_public.program_parts is
$$@notNull
Every form and workflow, and the match rules, each with its unpublished changes. For admins.$$;
grant execute on function app_public.program_parts to hosthome_api;
