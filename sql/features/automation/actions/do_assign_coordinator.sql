create function app_private.do_assign_coordinator(run app_public.action_runs, action jsonb, happened_at timestamptz)
returns text
language plpgsql volatile as $$
declare
  v_person app_public.people;
  v_coordinator_id uuid;
begin
  select * into v_person from app_public.people p where p.id = run.person_id for no key update;
  if v_person.coordinator_id is not null and not action @> '{"replace": true}' then
    return 'They keep the coordinator they have.';
  end if;
  v_coordinator_id := app_private.least_loaded_coordinator(run.provider_id);
  perform app_private.set_coordinator(run.person_id, v_coordinator_id, app_private.run_reason(run, action));
  return format('Their coordinator is %s.', (select p.name from app_public.people p where p.id = v_coordinator_id));
end;
$$;
