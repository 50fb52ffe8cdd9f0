-- Call before attaching a file. Gives the person's finished upload, or a row of nulls for any other id.
-- The row stays locked, so the file cannot be removed in the meantime.
create function app_private.claim_upload(file_id uuid, owner_id uuid, withheld boolean default false)
returns app_public.files
language sql volatile as $$
  update app_public.files f set unattached_since = null
  where f.id = file_id and f.owner_id = claim_upload.owner_id and f.sha256 is not null and not f.generated
    and f.withheld = claim_upload.withheld
  returning f.*;
$$;
