-- For someone who was invited and has no password to reset. An invitation that staff revoked stays revoked, and one to
-- join the staff is not renewed once it has expired.
create function app_private.repeat_invitation(person app_public.people) returns void
language plpgsql volatile as $$
declare
  v_latest app_public.invitations;
begin
  perform from app_public.people p where p.id = person.id and p.status = 'pending' for no key update;
  if not found or (app_private.reach(person.id)).email is null then
    return;
  end if;
  select * into v_latest from app_public.invitations i where i.person_id = person.id
  order by app_public.invitations_status(i) = 'open' desc, i.created_at desc limit 1;
  if v_latest.id is null then
    return;
  elsif app_public.invitations_status(v_latest) = 'open' then
    perform app_private.mail_account_link(person, 'invitation', 'invitation', v_latest.expires_at);
  elsif app_public.invitations_status(v_latest) = 'expired' and not app_hidden.is_staff(person.role) and not exists (
    select from app_public.events e
    where e.person_id = person.id and e.kind = 'person_deactivated' and e.created_at > v_latest.created_at
  ) then
    update app_public.invitations set expires_at = default where id = v_latest.id returning * into v_latest;
    perform app_private.mail_account_link(person, 'invitation', 'invitation', v_latest.expires_at);
  end if;
end;
$$;

-- Anyone can ask for a reset, also whoever made the mailbox unsafe. There it is withheld, and staff are told, who can
-- hand over a sign-in link instead.
create function app_private.withhold_reset(person app_public.people) returns boolean
language plpgsql volatile as $$
begin
  if (app_private.reach(person.id)).email is not null then
    return false;
  end if;
  perform app_private.record_event('password_reset_withheld', person.provider_id, person.id);
  return true;
end;
$$;

create function app_public.request_password_reset(email text) returns void
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_email text := app_private.required_email(email);
  v_person app_public.people;
begin
  if app_private.may_mail_stranger(v_email) then
    for v_person in select * from app_public.people p where p.email = v_email and p.status = 'active' loop
      if not app_private.withhold_reset(v_person) then
        perform app_private.mail_account_link(v_person, 'password_reset', 'password_reset', now() + interval '1 hour');
      end if;
    end loop;
    perform app_private.repeat_invitation(p) from app_public.people p where p.email = v_email and p.status = 'pending';
  end if;
end;
$$;

comment on function app_public.request_password_reset is
  E'@param email The account''s address.\n'
  'Mails a link, good for one hour, to each account with this address. Someone who has yet to join gets their '
  'invitation again. The reply is the same whether or not there is an account.';
grant execute on function app_public.request_password_reset to hosthome_api;
