-- An invitation to join the staff rests on its sender's standing as an admin. The history is asked too, so that
-- giving them that standing back does not revive what they sent before they lost it.
create function app_hidden.has_lost_its_inviter(invitation app_public.invitations) returns boolean
language sql stable as $$
  select invitation.inviter_id is not null
    and exists (select from app_public.people p where p.id = invitation.person_id and app_hidden.is_staff(p.role))
    and not exists (
      select from app_public.people p
      where p.id = invitation.inviter_id and p.role = 'admin' and p.status = 'active' and not exists (
        select from app_public.events e
        where e.person_id = p.id and e.created_at > invitation.created_at
          and (e.kind = 'person_deactivated' or (e.kind = 'role_changed' and e.from_status = 'admin'))));
$$;
grant execute on function app_hidden.has_lost_its_inviter to hosthome_api;

create function app_public.invitations_status(invitation app_public.invitations) returns app_public.invitation_status
language sql stable as $$
  select case
    when invitation.accepted_at is not null then 'accepted'
    when invitation.revoked_at is not null then 'revoked'
    when invitation.expires_at <= now() then 'expired'
    when app_hidden.has_lost_its_inviter(invitation) then 'revoked'
    else 'open'
  end::app_public.invitation_status;
$$;

comment on function app_public.invitations_status is
$$@notNull
Whether the invitation can still be accepted, or how it ended. One to staff counts as revoked once its sender is
deactivated or stops being an admin.$$;
grant execute on function app_public.invitations_status to hosthome_api;

create function app_private.open_invitation(person_id uuid) returns setof app_public.invitations
language sql stable as $$
  select * from app_public.invitations i
  where i.person_id = open_invitation.person_id and app_public.invitations_status(i) = 'open';
$$;
