-- `program` is {"forms": [...], "workflows": [...], "matching": {...}}, as `create_provider` takes it.
create function app_private.offered_parts(program jsonb)
returns table (kind app_public.part_kind, key text, definition jsonb)
language sql immutable as $$
  select distinct on (p.kind, p.key) * from (
    select 'form'::app_public.part_kind, f.item ->> 'code', f.item from app_private.json_items(program -> 'forms') f
    union all
    select 'workflow', w.item ->> 'role', w.item from app_private.json_items(program -> 'workflows') w
    union all
    select 'match_rules', 'matching', program -> 'matching' where jsonb_typeof(program -> 'matching') = 'object'
  ) p (kind, key, definition) where p.key is not null;
$$;

-- The refs and codes that a piece of a definition names. `apply.has_pets` names a step and a question.
create function app_private.names_in(node jsonb) returns text[]
language sql immutable as $$
  select array(
    select distinct n
    from jsonb_path_query(node, 'strict $.** ? (@.type() == "object")') o, jsonb_each(o) e,
      unnest(string_to_array(e.value #>> '{}', '.') || (e.value #>> '{}')) n
    where jsonb_typeof(e.value) = 'string' and e.key = any ('{field, of, to, grid, name, email, phone, each, repeat,
      birthDate, guest, host, task, until, evidence, form, from, consent, guestForm, hostForm, nameField,
      introductionField}'::text[]));
$$;

-- What a programme has and the provider's parts lack, drafts included. Sections and stages come with what is in them.
-- A setting is offered only for an item of the same type, since another might not take it.
create function app_private.additions_of(provider_id uuid, program jsonb) returns setof app_public.program_addition
language sql stable as $$
  with parts as materialized (
    select o.*, p.definition as own, app_private.names_in(o.definition) as forms
    from app_private.offered_parts(program) o left join app_private.parts_of(provider_id) p using (kind, key)
  ), items as materialized (
    select p.kind, p.key, p.forms, p.own is null as is_new_part, i.* from parts p, lateral (
      select d.*, m.path is null as is_lacking, m.settings as own_settings
      from app_private.definition_items(p.kind, p.definition) d
      left join app_private.definition_items(p.kind, p.own) m using (item, ref)) i
  ), lacking as materialized (
    select concat_ws('/', i.kind, i.key, i.item, i.ref) as id, i.*, null as setting, app_private.names_in(
      jsonb_build_array(i.node, case when c.is_lacking then c.settings end)) as names
    from items i left join items c on (c.kind, c.key, c.item, c.ref) = (i.kind, i.key, i.parent_item, i.parent_ref)
    where i.is_lacking and case when i.is_new_part then i.item = 'part'
      else i.item in ('question', 'alert', 'step', 'action', 'rule') and not (c.is_lacking and c.item = 'question') end
    union all
    select concat_ws('/', i.kind, i.key, i.item, i.ref, s), i.*, s,
      app_private.names_in(jsonb_build_object(s, i.settings -> s))
    from items i, app_private.offered_settings(i.item, i.settings) s
    where not i.own_settings ? s and (i.own_settings -> 'type', i.own_settings -> 'kind')
      is not distinct from (i.settings -> 'type', i.settings -> 'kind')
  )
  select l.id, l.kind, l.key, l.item, l.ref, l.settings, array(
    select n.id from lacking n
    where n.id <> l.id and n.setting is null and case n.item
      when 'part' then n.kind = 'form' and n.key = any (l.names)
      when 'question' then n.ref = any (l.names) and ((n.kind, n.key) = (l.kind, l.key) or n.key = any (l.forms))
      when 'step' then (n.kind, n.key) = (l.kind, l.key) and array[n.ref, n.node ->> 'form'] && l.names end
    order by n.id), l.setting
  from lacking l order by l.kind, l.key, l.place, l.setting;
$$;

create function app_public.program_additions(program jsonb) returns app_public.program_addition[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
begin
  return array(
    select a from app_private.additions_of(v_caller.provider_id, app_private.required_object(program, 'program')) a);
end;
$$;

comment on function app_public.program_additions is
$$@notNull
@param program Another program, such as the default one: its `forms`, `workflows` and `matching`.
Lists the forms, questions, alerts, steps, actions and rules that it has and the caller's lacks, by ref, and the
settings that those which both have lack in the caller's. For admins.$$;
grant execute on function app_public.program_additions to hosthome_api;
