-- Carries out a plan that has no problems, and returns it with the ids of the new people.
create function app_private.save_people(caller app_public.people, planned app_public.import_row[])
returns app_public.import_row[]
language plpgsql volatile as $$
declare
  v_coordinators jsonb;
  v_row app_public.import_row;
begin
  -- Held, so that none is deactivated meanwhile.
  select jsonb_object_agg(c.email, c.id) into v_coordinators from (
    select p.email, p.id from app_public.people p
    where p.provider_id = caller.provider_id and p.status = 'active'
      and p.email in (select r.coordinator from unnest(planned) r)
    for share) c;
  if exists (select from unnest(planned) r where r.outcome = 'created'
    and r.coordinator is not null and v_coordinators -> r.coordinator is null) then
    perform app_hidden.fail('CONFLICT', 'A coordinator has just been deactivated. Nothing was saved.');
  end if;

  for v_position in 1 .. cardinality(planned) loop
    v_row := planned[v_position];
    if v_row.outcome = 'created' then
      v_row.id := app_private.create_planned_person(caller, v_row, (v_coordinators ->> v_row.coordinator)::uuid);
      planned[v_position] := v_row;
    elsif v_row.outcome = 'updated' then
      perform app_private.update_details(app_private.lock_managed_person(caller, v_row.id),
        v_row.name, v_row.phone, v_row.language);
      perform app_private.record_event('person_updated', caller.provider_id, v_row.id);
    end if;
    if v_position in (200, 1000) or v_position % 2000 = 0 then
      perform app_private.catch_up(v_position);
    end if;
    perform app_private.report_progress('Saved', v_position, cardinality(planned));
  end loop;

  insert into app_private.imported_answers as i (person_id, provider_id, form_code, answers)
  select r.id, caller.provider_id, r.form, r.answers
  from unnest(planned) r where r.outcome in ('created', 'updated') and r.answers <> '{}'
  on conflict (person_id, provider_id, form_code) do update set answers = i.answers || excluded.answers;

  -- Nobody can invite them, so they join now, once their answers are there for their tasks to take.
  perform app_private.activate_person(r.id, tells_staff => false)
  from unnest(planned) r where r.outcome = 'created' and r.email is null;

  perform app_private.set_coordinator_of_many(array_agg(r.id), (v_coordinators ->> r.coordinator)::uuid, null)
  from unnest(planned) r where r.outcome = 'updated' and v_coordinators ? r.coordinator group by r.coordinator;
  return planned;
end;
$$;

create function app_private.create_planned_person(
  caller app_public.people, planned app_public.import_row, coordinator_id uuid
) returns uuid
language plpgsql volatile as $$
declare
  v_id uuid;
begin
  perform app_private.free_email(caller.provider_id, planned.email);
  insert into app_public.people (provider_id, email, name, role, phone, language, coordinator_id)
  select o.id, planned.email, planned.name, planned.role, planned.phone,
    coalesce(planned.language, o.language), coordinator_id
  from app_public.providers o where o.id = caller.provider_id
  on conflict on constraint people_email_provider_id_key do nothing
  returning id into v_id;
  if not found then
    perform app_hidden.fail('CONFLICT',
      format('Someone has just taken the address in row %s. Nothing was saved.', planned.number));
  end if;
  perform app_private.record_event('person_imported', caller.provider_id, v_id);
  return v_id;
end;
$$;

-- Does now what would wait for the commit, so that progress is true. Plans made for the tables as
-- they were can read all of a provider's people for each new one, so statistics follow the growth.
create function app_private.catch_up(done integer) returns void
language plpgsql volatile as $$
begin
  set constraints app_public.refresh_case immediate;
  set constraints app_public.refresh_case deferred;
  if done in (200, 1000, 4000, 16000) then
    analyze (skip_locked) app_public.people, app_public.cases, app_public.events;
  end if;
end;
$$;
