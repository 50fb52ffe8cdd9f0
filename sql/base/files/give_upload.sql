-- Makes a staff member's loose upload the person's own, to be read and erased as theirs. Says whether it was one.
create function app_private.give_upload(file_id uuid, staff_id uuid, person_id uuid, withheld boolean default false)
returns boolean
language plpgsql volatile as $$
declare
  v_file app_public.files;
begin
  select * into v_file from app_public.files f
  where f.id = file_id and f.owner_id = staff_id and f.sha256 is not null and not f.generated for update;
  if not found or app_private.is_attached(file_id) then
    return false;
  end if;
  perform app_private.require_room(p, 0, v_file.size) from app_public.people p where p.id = person_id;
  update app_public.files set owner_id = person_id, unattached_since = null, withheld = give_upload.withheld
  where id = file_id;
  return true;
end;
$$;
