create function app_public.tasks_records(task app_public.tasks) returns setof app_public.check_records
language sql stable as $$
  select * from app_public.check_records c where c.task_id = task.id order by c.created_at desc;
$$;
comment on function app_public.tasks_records is
$$@applyToType CheckTask
@behavior +list -connection
What staff recorded, newest first. The first one counts. For staff.$$;

create function app_public.tasks_expires_on(task app_public.tasks) returns date
language sql stable security definer set search_path = '' as $$
  select app_private.check_expires_on(t.id) from app_public.tasks t
  where t.id = task.id and not t.waived and app_private.can_reach(app_hidden.caller(), t.provider_id, t.person_id);
$$;
comment on function app_public.tasks_expires_on is
$$@applyToType CheckTask
The last day on which the check is valid, if it has one.$$;

create function app_public.check_records_files(record app_public.check_records) returns setof app_public.files
language sql stable as $$
  select f.* from app_hidden.check_files a join app_public.files f on f.id = a.file_id
  where a.check_record_id = record.id order by f.created_at, f.id;
$$;
comment on function app_public.check_records_files is
$$@behavior +list -connection
The uploads kept as evidence, oldest first.$$;

grant execute on function app_public.tasks_records, app_public.tasks_expires_on, app_public.check_records_files to hosthome_api;
