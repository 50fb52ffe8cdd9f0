-- What one row would do. `setting` is what plan_people worked out once for all rows.
create function app_private.plan_person(
  caller app_public.people, planned app_public.import_row, given jsonb, on_conflict app_public.conflict_mode,
  setting jsonb, staff app_public.people[]
) returns app_public.import_row
language plpgsql volatile as $$
declare
  v_person app_public.people;
  v_coordinator text := nullif(app_private.tidy_cell(given ->> 'coordinator'), '');
  v_is_by_name boolean := planned.email is null and setting @> '{"withoutEmail": true}';
  v_namesakes app_public.people[];
  v_answers jsonb;
begin
  select * into v_person from app_public.people p
  where p.email = planned.email and p.provider_id = caller.provider_id and p.status <> 'unconfirmed';
  if v_is_by_name then
    v_namesakes := array(select p from app_private.namesakes(caller.provider_id, planned.name) p);
    v_person := v_namesakes[1];
  end if;
  if v_person.id is not null and on_conflict = 'skip' then
    planned.outcome := coalesce(planned.outcome, 'skipped');
    planned.note := case when v_is_by_name
      then concat_ws(' ', planned.note, 'Someone already has this name.') else planned.note end;
    return planned;
  elsif v_is_by_name and v_person.id is not null and (
    -- A name is too little to change a record by, unless it is all that the one record has.
    on_conflict = 'error' or cardinality(v_namesakes) > 1 or v_person.email is not null
    or not app_private.can_reach(caller, v_person.provider_id, v_person.id)
  ) then
    return app_private.with_problem(planned, 'CONFLICT',
      'Someone already has this name. If this is another person, give them an address or add them by hand.');
  elsif v_person.id is not null
    and (on_conflict = 'error' or not app_private.can_reach(caller, v_person.provider_id, v_person.id)) then
    return app_private.with_problem(planned, 'CONFLICT', 'Someone already has this address.');
  end if;

  planned.id := v_person.id;
  planned.role := coalesce(planned.role, v_person.role, (setting ->> 'role')::app_public.role);
  if v_is_by_name and app_hidden.is_staff(planned.role) then
    return app_private.with_problem(planned, 'INVALID_INPUT', 'Staff need an email address.');
  elsif v_coordinator is not null then
    planned := app_private.plan_coordinator(planned, v_coordinator, v_person.coordinator_id, staff);
  elsif v_person.id is null and not app_hidden.is_staff(planned.role) then
    planned.coordinator := caller.email;
  end if;

  v_answers := coalesce(given -> 'answers', given -> 'answersByRole' -> planned.role::text);
  v_answers := nullif(nullif(v_answers, 'null'), '{}');
  if v_answers is not null and v_person.status <> 'pending' then
    planned.note := concat_ws(' ', planned.note,
      'The answers are left out: they are only for someone who has yet to join.');
  elsif v_answers is not null then
    planned := app_private.plan_answers(planned, v_answers,
      setting -> 'forms' -> planned.role::text, setting -> 'locale');
  end if;

  if v_person.id is not null then
    return case when planned.outcome = 'invalid' then planned else
      app_private.plan_update(caller, planned, v_person,
        (select s.id from unnest(staff) s where s.email = planned.coordinator)) end;
  elsif planned.name is null then
    return app_private.with_problem(planned, 'INVALID_INPUT', 'The name is missing.');
  end if;
  perform app_private.require_manager(caller, planned.role);
  planned.outcome := coalesce(planned.outcome, 'created');
  return planned;
exception when others then
  return app_private.with_refusal(planned, sqlstate, sqlerrm);
end;
$$;
