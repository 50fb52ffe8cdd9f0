-- Makes a response's attachments exactly the person's uploads that these answers name.
create function app_private.attach_files(response app_public.form_responses, answers jsonb) returns void
language plpgsql volatile as $$
begin
  with named as (
    select n.file_id, bool_and((n.question).restricted) as restricted
    from app_private.named_files(response.form_id, answers) n
    join app_public.files f on f.id = n.file_id and f.owner_id = response.person_id and f.sha256 is not null
      and not f.generated and f.withheld = (response.respondent <> 'participant')
    group by n.file_id
  ), dropped as (
    delete from app_hidden.response_files a
    where a.response_id = response.id and a.file_id not in (select file_id from named)
  )
  insert into app_hidden.response_files as a (response_id, provider_id, file_id, restricted)
  select response.id, response.provider_id, n.file_id, n.restricted from named n
  on conflict (response_id, provider_id, file_id) do update set restricted = excluded.restricted
  where a.restricted <> excluded.restricted;
end;
$$;

create function app_private.is_response_file(file_id uuid) returns boolean
language sql stable as $$
  select exists (select from app_hidden.response_files a where a.file_id = is_response_file.file_id);
$$;
