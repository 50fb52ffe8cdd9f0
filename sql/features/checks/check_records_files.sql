create function app_public.check_records_files(record app_public.check_records) returns setof app_public.files
language sql stable as $$
  select f.* from app_hidden.check_files a join app_public.files f on f.id = a.file_id
  where a.check_record_id = record.id order by f.created_at, f.id;
$$;

comment on function app_public.check_records_files is
$$@behavior +list -connection
The uploads kept as evidence, oldest first.$$;
grant execute on function app_public.check_records_files to hosthome_api;
