-- What a row would do to the person whom it names. Rights matter only where it changes something.
create function app_private.plan_update(
  caller app_public.people, planned app_public.import_row, person app_public.people, coordinator_id uuid
) returns app_public.import_row
language plpgsql volatile as $$
begin
  if planned.role <> person.role and planned.email is null then
    perform app_hidden.fail('CONFLICT', format('This name belongs to someone with the role %s.', person.role));
  elsif planned.role <> person.role then
    perform app_hidden.fail('CONFLICT', format('This address belongs to someone with the role %s.', person.role));
  end if;
  perform app_private.require_clear(app_private.reassign_obstacle(caller, person.coordinator_id, coordinator_id));
  -- Before comparing, or "unchanged" would confirm a guess at a restricted answer.
  if planned.answers <> '{}' and caller.role <> 'admin' and person.coordinator_id is distinct from caller.id then
    perform app_hidden.fail('FORBIDDEN', 'Only an admin or the person''s own coordinator can import their answers.');
  end if;

  planned.outcome := 'unchanged';
  if planned.name <> person.name or planned.language <> person.language
    or coalesce(planned.phone, person.phone) is distinct from person.phone
    or coalesce(coordinator_id, person.coordinator_id) is distinct from person.coordinator_id
    -- No staff member may have a guess at an answer for reports only confirmed, so one always counts as a change.
    or planned.answers <> '{}'
      and planned.answers ?| app_private.ever_report_only_refs(person.provider_id, planned.form)
    or planned.answers <> '{}' and not exists (
      select from app_private.imported_answers i
      where i.person_id = person.id and i.form_code = planned.form and i.answers || planned.answers = i.answers)
  then
    perform app_private.require_manager(caller, person.role);
    planned.outcome := 'updated';
  end if;
  return planned;
exception when others then
  return app_private.with_refusal(planned, sqlstate, sqlerrm);
end;
$$;
