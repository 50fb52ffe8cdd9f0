-- Notes which files have come loose, so that no way of attaching has to, and removes them a day later.
create function app_private.clean_up_files() returns void
language sql volatile as $$
  update app_public.files set unattached_since = case when unattached_since is null then now() end
  where id in (
    select f.id from app_public.files f
    where (f.unattached_since is null) <> app_private.is_attached(f.id) for no key update skip locked);

  delete from app_public.files where id in (
    select f.id from app_public.files f
    where f.unattached_since < now() - case when f.sha256 is null then interval '1 hour' else interval '1 day' end
      and not app_private.is_attached(f.id)
    for update skip locked);

  delete from app_hidden.file_openings where expires_at < now();
$$;
