-- Anyone can ask for a reset link, so it may have been used by whoever made that mailbox unsafe.
create function app_private.follow_password_reset() returns trigger
language plpgsql volatile as $$
begin
  if (app_private.reach(new.person_id)).email is null then
    perform app_private.add_alert('unsafe_reset', 'urgent', new.person_id, 'reset ' || new.id);
    perform app_private.announce_alerts(new.provider_id);
  end if;
  return null;
end;
$$;
