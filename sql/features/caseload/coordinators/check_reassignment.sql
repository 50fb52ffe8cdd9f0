-- Taking a colleague's case would open its restricted answers to whoever wanted them.
create function app_private.check_reassignment(staff app_public.people, from_id uuid, to_id uuid) returns void
language plpgsql volatile as $$
begin
  if staff.role <> 'admin' and from_id not in (staff.id, to_id) then
    perform app_hidden.fail('FORBIDDEN', 'Only an admin or the person''s own coordinator can reassign them.');
  end if;
end;
$$;
