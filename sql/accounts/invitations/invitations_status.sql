create function app_public.invitations_status(invitation app_public.invitations) returns app_public.invitation_status
language sql stable as $$
  select case
    when invitation.accepted_at is not null then 'accepted'
    when invitation.revoked_at is not null then 'revoked'
    when invitation.expires_at <= now() then 'expired'
    else 'open'
  end::app_public.invitation_status;
$$;

comment on function app_public.invitations_status is
$$@notNull
Whether the invitation can still be accepted, or how it ended.$$;
grant execute on function app_public.invitations_status to hosthome_api;

create function app_private.open_invitation(person_id uuid) returns setof app_public.invitations
language sql stable as $$
  select * from app_public.invitations i
  where i.person_id = open_invitation.person_id and app_public.invitations_status(i) = 'open';
$$;
