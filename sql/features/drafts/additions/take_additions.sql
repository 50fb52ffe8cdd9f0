-- The chosen additions and all that they need, in the programme's order.
create function app_private.with_needs(additions app_public.program_addition[], ids text[])
returns app_public.program_addition[]
language sql immutable as $$
  with recursive wanted (id) as (
    select unnest(ids)
    union
    select n from wanted w join unnest(additions) a on a.handle = w.id, unnest(a.needs) n
  )
  select array(select a from unnest(additions) a where a.handle = any (array(select w.id from wanted w)));
$$;

create function app_public.take_additions(program jsonb, ids text[]) returns app_public.program_part[]
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_taken app_public.program_addition[];
  v_addition app_public.program_addition;
  v_source record;
  v_own jsonb;
  v_parts app_public.program_part[] := '{}';
begin
  perform app_private.lock_definitions(v_caller.provider_id);
  if not coalesce(cardinality(ids) > 0 and ids <@ array(
    select concat_ws('/', o.kind, o.key, i.item, i.ref, s.setting)
    from app_private.offered_parts(program) o, app_private.definition_items(o.kind, o.definition) i,
      lateral (select null union all select app_private.offered_settings(i.item, i.settings)) s (setting)
    where i.item not in ('section', 'choice', 'stage', 'lesson')), false)
  then
    perform app_hidden.fail('INVALID_INPUT', 'Choose at least one addition, and only those that the program has.');
  end if;
  v_taken := app_private.with_needs(
    array(select a from app_private.additions_of(v_caller.provider_id, program) a), ids);

  for v_source in
    select o.*, array(select a from unnest(v_taken) a where (a.kind, a.key) = (o.kind, o.key)) as taken
    from app_private.offered_parts(program) o
  loop
    continue when cardinality(v_source.taken) = 0;
    v_own := coalesce(
      (app_private.part_of(v_caller.provider_id, v_source.kind, v_source.key)).definition, v_source.definition);
    foreach v_addition in array v_source.taken loop
      v_own := case when v_addition.setting is not null then app_private.with_setting(v_own, v_addition)
        else app_private.with_item(v_source.kind, v_own, v_source.definition, v_addition.item, v_addition.ref) end;
    end loop;
    if v_source.kind = 'form' then
      v_own := app_private.with_lists_of(v_caller.provider_id, v_own, v_source.definition, program);
      v_own := app_private.with_rules_of(v_own, v_source.definition,
        array(select a.ref from unnest(v_source.taken) a where a.item = 'question' and a.setting is null));
    end if;
    v_parts := v_parts || app_private.write_draft(v_caller, v_source.kind, v_source.key, v_own);
  end loop;
  return v_parts;
end;
$$;

comment on function app_public.take_additions is
$$@resultFieldName parts
@param program The program that was given to `programAdditions`.
@param ids The handles of the additions to take. Those that they need come too.
Adds to the drafts, and changes nothing that they already have. Gives the parts that it changed. For admins.$$;
grant execute on function app_public.take_additions to hosthome_api;
