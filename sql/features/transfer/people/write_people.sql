-- Those of the rows who have yet to join and hold no open invitation. Only an admin invites staff.
create function app_private.rows_to_invite(caller app_public.people, planned app_public.import_row[])
returns setof app_public.people
language sql stable as $$
  select p.* from unnest(planned) r
  cross join lateral (select * from app_public.people o where o.id = r.id offset 0) p
  where p.status = 'pending' and p.email is not null and (caller.role = 'admin' or not app_hidden.is_staff(p.role))
    and not exists (select from app_private.open_invitation(p.id));
$$;

create function app_private.check_people_count(count integer) returns void
language plpgsql stable as $$
begin
  if count > 50000 then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'At most 50,000 people can be added at once.');
  end if;
end;
$$;

-- The one path of createPeople and of every import: plan all rows, and save them only if all are good.
create function app_private.write_people(
  caller app_public.people, people jsonb[], on_conflict app_public.conflict_mode, role app_public.role, form_code text,
  invite boolean, dry_run boolean, without_email boolean
) returns app_public.import_report
language plpgsql volatile set jit = off as $$
declare
  v_report app_public.import_report;
  v_rows app_public.import_row[];
  v_person app_public.people;
  v_count integer := 0;
begin
  perform app_private.check_people_count(cardinality(people));
  if dry_run is not true then
    -- A retry waits for the first try, and nobody joins or changes hands between the plan and the saving.
    perform pg_advisory_xact_lock(hashtextextended('import ' || caller.provider_id, 0));
    perform from app_public.people p
    where on_conflict = 'update' and p.provider_id = caller.provider_id and not app_hidden.is_staff(p.role)
      and (p.email in (select app_private.fold_email(g ->> 'email') from unnest(people) g)
        or (without_email and p.email is null))
    order by p.id for no key update;
  end if;

  v_rows := array(select r from app_private.plan_people(caller, people, coalesce(on_conflict, 'error'),
    coalesce(role, 'guest'), form_code, without_email) r);
  select false, count(*) filter (where r.outcome = 'created'), count(*) filter (where r.outcome = 'updated'),
    count(*) filter (where r.outcome = 'unchanged'), count(*) filter (where r.outcome = 'skipped'),
    count(*) filter (where r.outcome = 'invalid'), 0, '{}'::text[]
  into v_report.saved, v_report.created, v_report.updated, v_report.unchanged, v_report.skipped,
    v_report.invalid, v_report.invited, v_report.warnings
  from unnest(v_rows) r;
  if dry_run then
    v_report.warnings := app_private.duplicate_warnings(caller, v_rows);
  end if;
  if invite then
    v_report.invited := (select count(r.email) from unnest(v_rows) r where r.outcome = 'created')
      + (select count(*) from app_private.rows_to_invite(caller, v_rows));
  end if;

  v_report.saved := v_report.invalid = 0 and dry_run is not true;
  if v_report.saved then
    v_rows := app_private.save_people(caller, v_rows);
    for v_person in select * from app_private.rows_to_invite(caller, v_rows) where invite loop
      perform app_private.issue_invitation(v_person);
      v_count := v_count + 1;
      perform app_private.report_progress('Invited', v_count, v_report.invited);
    end loop;
  end if;
  v_report.rows := v_rows;
  return v_report;
end;
$$;
