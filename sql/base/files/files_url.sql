create function app_public.files_url(file app_public.files) returns text
language sql stable as $$
  select '/files/' || file.id;
$$;

comment on function app_public.files_url is
$$@notNull
The path to download it from, with the same `Authorization` header.$$;
grant execute on function app_public.files_url to hosthome_api;
