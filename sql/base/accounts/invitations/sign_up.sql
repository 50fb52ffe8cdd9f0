create function app_private.sign_up(role app_public.role, provider text, email text, name text, language text)
returns void
language plpgsql volatile as $$
declare
  v_provider_id uuid;
  v_person app_public.people;
  v_had_left boolean;
begin
  select p.id into v_provider_id from app_public.providers p
  where p.slug = lower(btrim(provider))
    and case sign_up.role when 'host' then p.host_sign_up_open when 'guest' then p.guest_sign_up_open end;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'No provider with this slug takes sign-ups.');
  end if;
  -- The latest sign-up sets the role, so a link that was mailed for the other role must not confirm it.
  delete from app_public.people p
  where p.provider_id = v_provider_id and p.email = app_private.required_email(sign_up.email)
    and p.status = 'unconfirmed' and p.role <> sign_up.role;
  v_person := app_private.add_person(v_provider_id, email, name, role, language, status => 'unconfirmed');
  v_had_left := app_private.report_return(v_person);
  -- Anyone can type an address here, and mail to one that is not safe would show its reader that the account exists.
  if not app_private.may_mail_stranger(v_person.email) or (app_private.reach(v_person.id)).email is null then
    return;
  end if;

  -- Only the mail differs by case, so only the address's owner learns which it was.
  if v_person.status = 'unconfirmed' then
    perform app_private.mail_account_link(
      v_person, 'invitation', case role when 'host' then 'sign_up' else 'guest_sign_up' end, now() + interval '2 days');
  elsif v_had_left and v_person.status = 'active' then
    perform app_private.send_mail(v_person.id, 'signed_up_again', '/');
  elsif v_person.status = 'active' then
    perform app_private.send_mail(v_person.id, 'already_signed_up', '/reset-password');
  else
    perform app_private.mail_account_link(v_person, 'invitation', 'invitation', i.expires_at)
    from app_private.open_invitation(v_person.id) i;
  end if;
end;
$$;
