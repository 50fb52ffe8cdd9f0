create function app_private.is_agreement_file(file_id uuid) returns boolean
language sql stable as $$
  select exists (select from app_public.agreement_signatures a where a.file_id = is_agreement_file.file_id)
    or exists (select from app_public.agreement_signatures a where a.paper_id = is_agreement_file.file_id);
$$;

-- A paper copy names both sides, so it goes with its signature: when the agreement changes, or either is erased.
create function app_private.delete_paper_copy() returns trigger
language plpgsql volatile as $$
begin
  delete from app_public.files where id = old.paper_id;
  return null;
end;
$$;
