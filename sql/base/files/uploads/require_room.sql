-- Staff upload on behalf of many people.
create function app_private.storage_quota(role app_public.role) returns bigint
language sql immutable as $$
  select 1024::bigint * 1024 * case when app_hidden.is_staff(role) then 5000 else 250 end;
$$;

-- Fails unless a file of the person's, now of `size` bytes, may grow by `more`. Unfinished uploads
-- count, and the lock makes a person's uploads take turns, so together they cannot pass the quota.
create function app_private.require_room(person app_public.people, size bigint, more bigint) returns void
language plpgsql volatile as $$
declare
  v_quota bigint := app_private.storage_quota(person.role);
begin
  if more > 25 * 1024 * 1024 - size then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'A file may be at most 25 MB.');
  end if;
  perform from app_public.people p where p.id = person.id for no key update;
  if more + (select coalesce(sum(f.size), 0) from app_public.files f
    where f.owner_id = person.id and not f.generated) > v_quota then
    perform app_hidden.fail('LIMIT_EXCEEDED',
      format('Your files may take at most %s MB in all.', v_quota / 1024 / 1024));
  end if;
end;
$$;
