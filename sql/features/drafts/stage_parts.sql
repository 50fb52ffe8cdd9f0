-- Drafts are judged as a whole. Their forms are put in place, and the workflows and match rules that they replace are
-- taken out of use, so each check sees the programme as it would be. The caller then publishes the rest or rolls back.

create function app_private.lenders_of(definition jsonb) returns jsonb
language sql immutable as $$
  select jsonb_path_query_array(definition, 'strict $.lists.* ? (@.type() == "object").form', silent => true);
$$;

-- A draft that is too large has a fault like any other, so that it does not stop the check of its neighbours.
create function app_private.own_faults(provider_id uuid, kind app_public.part_kind, definition jsonb)
returns app_public.definition_fault[]
language plpgsql stable as $$
begin
  return case kind
    when 'form' then array(
      select f from app_private.form_faults(app_private.with_borrowed_lists(provider_id, definition)) f)
    when 'workflow' then app_private.provider_workflow_faults(provider_id, definition)
    when 'match_rules' then app_private.match_rules_faults(provider_id, definition) end;
exception when sqlstate 'HH009' then
  return array[('', sqlerrm)::app_public.definition_fault];
end;
$$;

-- A form that the language refuses is not put in place, so the others are judged beside its published version.
create function app_private.stage_form(provider_id uuid, definition jsonb, is_carried boolean)
returns app_private.staged_part
language plpgsql volatile as $$
declare
  v_faults app_public.definition_fault[] := app_private.own_faults(provider_id, 'form', definition);
  v_form app_public.forms;
begin
  if cardinality(v_faults) = 0 then
    v_form := app_private.put_next_version(provider_id, definition);
  end if;
  return ('form'::app_public.part_kind, definition ->> 'code', definition, is_carried, v_form.id, v_faults);
end;
$$;

-- A form whose copy of a staged form's list is out of date. Two forms may lend to each other, so one may come twice.
create function app_private.stale_borrower(provider_id uuid, staged app_private.staged_part[]) returns jsonb
language sql stable as $$
  select f.as_written from app_public.forms f
  where f.provider_id = $1 and f.status = 'available'
    and app_private.lenders_of(f.as_written) ?| array(select s.key from unnest(staged) s where s.form_id is not null)
    and app_private.with_borrowed_lists($1, f.as_written) -> 'lists' <> f.definition -> 'lists'
    and (select count(*) < 2 and count(*) = count(s.form_id) from unnest(staged) s where s.key = f.code)
  order by f.code limit 1;
$$;

-- Lenders go before their borrowers.
create function app_private.stage_forms(provider_id uuid, definitions jsonb[]) returns app_private.staged_part[]
language plpgsql volatile as $$
declare
  v_staged app_private.staged_part[] := '{}';
  v_next jsonb;
begin
  while cardinality(definitions) > 0 loop
    select d into v_next from unnest(definitions) d
    order by app_private.lenders_of(d) ?| array(select o ->> 'code' from unnest(definitions) o), d ->> 'code' limit 1;
    definitions := array_remove(definitions, v_next);
    v_staged := v_staged || app_private.stage_form(provider_id, v_next, false);
  end loop;
  loop
    v_next := app_private.stale_borrower(provider_id, v_staged);
    exit when v_next is null;
    v_staged := v_staged || app_private.stage_form(provider_id, v_next, true);
  end loop;
  return v_staged;
end;
$$;

-- The caller holds the lock on definitions. With `only_kind`, parts of other kinds are staged but not judged.
create function app_private.stage_parts(
  provider_id uuid, parts app_public.program_part[], only_kind app_public.part_kind default null
) returns app_private.staged_part[]
language plpgsql volatile as $$
declare
  v_forms app_private.staged_part[];
begin
  update app_public.workflows w set status = 'disabled'
  where w.status = 'available' and w.id in (select p.version_id from unnest(parts) p);
  update app_public.match_rule_sets s set status = 'disabled'
  where s.status = 'available' and s.id in (select p.version_id from unnest(parts) p);
  v_forms := app_private.stage_forms(
    provider_id, array(select p.definition from unnest(parts) p where p.kind = 'form'));

  return array(
    select (s.kind, s.key, s.definition, s.is_carried, s.form_id, case
      when f.status = 'available' and coalesce(only_kind, 'form') = 'form'
      then app_private.whole_form_faults(f.provider_id, f.definition) else s.faults end)::app_private.staged_part
    from unnest(v_forms) s left join app_public.forms f on f.id = s.form_id
    union all
    select (p.kind, p.key, p.definition, false, null, case when p.kind = coalesce(only_kind, p.kind)
      then app_private.own_faults($1, p.kind, p.definition) else '{}' end)::app_private.staged_part
    from unnest(parts) p where p.kind <> 'form');
end;
$$;

-- Stages the parts and takes it all back, which also frees the locks. None of them is one that a participant waits for.
create function app_private.try_parts(
  provider_id uuid, parts app_public.program_part[], only_kind app_public.part_kind default null,
  with_warnings boolean default false,
  out staged app_private.staged_part[], out warnings app_public.draft_warning[], out forms jsonb
)
language plpgsql volatile as $$
begin
  perform app_private.lock_definitions(provider_id);
  staged := app_private.stage_parts(provider_id, parts, only_kind);
  if with_warnings then
    warnings := array(select w from app_private.draft_warnings(provider_id, staged) w);
    select jsonb_object_agg(s.key, app_private.with_borrowed_lists($1, s.definition)) into forms
    from unnest(staged) s where s.form_id is not null;
  end if;
  raise sqlstate 'HHTRY';
exception when sqlstate 'HHTRY' then
  return;
end;
$$;
