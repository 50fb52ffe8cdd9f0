-- A notice reaches the client at once, while a result waits for the end.
create function app_private.report_progress(step text, done bigint, total integer) returns void
language plpgsql volatile as $$
begin
  if done % 2000 = 0 then
    raise notice '% % of % rows', step, done, total
    using errcode = 'HHP01', detail = jsonb_build_object('step', step, 'done', done, 'total', total);
  end if;
end;
$$;

-- A row that tells what was once so changes nobody, and adds nobody.
create function app_private.plan_history(caller app_public.people, planned app_public.import_row)
returns app_public.import_row
language plpgsql stable as $$
begin
  select p.id into planned.id from app_public.people p
  where p.email = planned.email and p.provider_id = caller.provider_id and p.status <> 'unconfirmed'
    and app_private.can_reach(caller, p.provider_id, p.id);
  planned.outcome := case when found then 'unchanged' else 'skipped' end;
  planned.problems := '{}';
  return planned;
end;
$$;

-- What each row would do. Writes nothing, so it is the whole of a dry run.
create function app_private.plan_people(
  caller app_public.people, people jsonb[], on_conflict app_public.conflict_mode, role app_public.role, form_code text,
  without_email boolean
) returns setof app_public.import_row
language plpgsql volatile as $$
declare
  v_locale jsonb := (
    select jsonb_build_object('language', 'en', 'country', o.country, 'today', app_private.provider_today(o.id))
    from app_public.providers o where o.id = caller.provider_id);
  v_setting jsonb := jsonb_build_object(
    'role', role, 'locale', v_locale, 'withoutEmail', without_email, 'forms', (
    select jsonb_object_agg(f.role, jsonb_build_object(
      'code', f.code, 'fields', (app_private.plan_of(f.form_id)).fields, 'own', array(
      select q.ref from app_private.form_questions q join app_private.field_types t using (type)
      where q.form_id = f.form_id and t.given_by = 'person')))
    from app_private.answer_forms(caller.provider_id, form_code) f));
  v_staff app_public.people[] := array(
    select jsonb_populate_record(p, jsonb_build_object('name', app_private.fold_text(p.name)))
    from app_public.people p where p.provider_id = caller.provider_id and app_hidden.is_staff(p.role));
  v_row app_public.import_row;
  v_repeats text;
  v record;
begin
  for v in
    select g.given, g.position, n.number,
      min(n.number) over (partition by app_private.fold_email(g.given ->> 'email')) as first_number,
      min(n.number) over (partition by k.name) as first_namesake
    from unnest(people) with ordinality g (given, position),
      coalesce((g.given -> 'number')::integer, g.position::integer) n (number),
      lateral (select case when without_email then app_private.namesake_key(g.given ->> 'name') end) k (name)
    order by g.position
  loop
    v_row := app_private.read_details(v.number, v.given, v_locale, without_email);
    v_repeats := case
      when v_row.email is not null and v.number <> v.first_number
        then format('Row %s has the same address.', v.first_number)
      when v_row.email is null and without_email and v_row.name is not null and v.number <> v.first_namesake
        then format('Row %s has the same name.', v.first_namesake) end;
    if v.given ? 'isHistory' then
      v_row := app_private.plan_history(caller, v_row);
    elsif v_repeats is null then
      v_row := app_private.plan_person(caller, v_row, v.given, on_conflict, v_setting, v_staff);
    elsif on_conflict = 'skip' then
      v_row.outcome := coalesce(v_row.outcome, 'skipped');
      v_row.note := v_repeats;
    else
      v_row := app_private.with_problem(v_row, 'CONFLICT', v_repeats);
    end if;
    return next v_row;
    perform app_private.report_progress('Checked', v.position, cardinality(people));
  end loop;
end;
$$;
