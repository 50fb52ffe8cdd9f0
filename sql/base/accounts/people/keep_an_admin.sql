-- Call before an admin stops being one. The lock keeps two admins from removing each other at once.
create function app_private.keep_an_admin(leaving app_public.people) returns void
language plpgsql volatile as $$
begin
  if leaving.role = 'admin' and leaving.status = 'active' then
    perform app_private.lock_provider(leaving.provider_id);
    if not exists (
      select from app_public.people p
      where p.provider_id = leaving.provider_id and p.role = 'admin' and p.status = 'active' and p.id <> leaving.id
    ) then
      perform app_hidden.fail('CONFLICT', 'A provider needs at least one active admin.');
    end if;
  end if;
end;
$$;
