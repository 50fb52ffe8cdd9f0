-- Ends the person's invitation, if one is open, and every link that was mailed to them.
create function app_private.close_invitation(person_id uuid) returns void
language sql volatile as $$
  update app_public.invitations i set revoked_at = now()
  where i.person_id = close_invitation.person_id and app_public.invitations_status(i) = 'open';

  delete from app_private.account_links l where l.person_id = close_invitation.person_id;
$$;

create function app_private.issue_invitation(person app_public.people) returns void
language plpgsql volatile as $$
declare
  v_expires_at timestamptz;
begin
  perform app_private.close_invitation(person.id);
  insert into app_public.invitations (provider_id, person_id, inviter_id)
  values (person.provider_id, person.id, app_hidden.caller_id())
  returning expires_at into v_expires_at;

  perform app_private.record_event('person_invited', person.provider_id, person.id);
  perform app_private.mail_account_link(person, 'invitation', 'invitation', v_expires_at);
end;
$$;
