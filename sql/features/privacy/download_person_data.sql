create function app_public.download_person_data(person_id uuid default null) returns jsonb
language sql volatile as $$
  select app_hidden.person_data_download(person_id);
$$;

comment on function app_public.download_person_data is
$$@resultFieldName data
@param person_id For an admin answering a request: the person. The caller by default.
All that the caller can read about a person, as one document. `GET /person-data` adds their files, in a ZIP.$$;
grant execute on function app_public.download_person_data to hosthome_api;
