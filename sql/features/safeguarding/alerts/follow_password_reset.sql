-- Either the person is locked out, or someone else is trying to get in. One alert a day says both.
create function app_private.follow_password_reset() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.add_alert(
    'unsafe_reset', 'important', new.person_id, concat_ws(' ', 'reset', new.person_id, new.created_at::date));
  perform app_private.announce_alerts(new.provider_id);
  return null;
end;
$$;
