create function app_private.can_text() returns boolean
language sql stable as $$
  select not exists (select from app_private.missing_channels where channel = 'sms');
$$;

-- For the worker, as it starts: only it knows whether there is a service to send texts through.
create function app_private.set_can_text(can_text boolean) returns void
language sql volatile as $$
  delete from app_private.missing_channels where channel = 'sms' and can_text;
  insert into app_private.missing_channels select 'sms' where not can_text on conflict do nothing;
$$;

create function app_private.require_texting() returns void
language plpgsql volatile as $$
begin
  if not app_private.can_text() then
    perform app_hidden.fail('CONFLICT', 'This site cannot send text messages.');
  end if;
end;
$$;
