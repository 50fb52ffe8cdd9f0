-- What `GET /person-data` calls. A download is open to a read-only token, and the mutation of the same data is not.
create function app_hidden.person_data_download(person_id uuid) returns jsonb
language sql volatile as $$
  select app_hidden.readable_data(p.id)
    || jsonb_build_object('imported_answers', app_hidden.readable_imported_answers(p.id))
  from app_hidden.record_data_download(person_id) p (id);
$$;

grant execute on function app_hidden.person_data_download to hosthome_api;
