-- A workflow names its reviewers by address, so a change would take reviews from them, or lift a blind review's veil.
create function app_private.require_unnamed_email(person app_public.people) returns void
language plpgsql volatile as $$
begin
  if app_hidden.is_staff(person.role) and exists (
    select from app_public.workflows w, jsonb_path_query(w.definition, 'lax $.**.reviewers[*]') r
    where w.provider_id = person.provider_id and app_private.fold_email(r #>> '{}') = person.email
      and (w.status = 'available'
        or exists (select from app_public.enrollments e where e.workflow_id = w.id and e.ended_at is null))
  ) then
    perform app_hidden.fail('CONFLICT',
      'A workflow in use names your address as a reviewer. Ask an admin to take it out of the workflow first.');
  end if;
end;
$$;

-- Queues a mail for this address, whichever is on the person's record when it goes.
create function app_private.send_mail_to(
  address text, person_id uuid, topic text, link_url text, account_link_id uuid default null
) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
begin
  perform app_private.send_mail(person_id, topic, link_url, account_link_id);
  update app_private.outbox o set to_address = address from app_public.deliveries d
  where d.id = o.delivery_id and d.person_id = person_id and d.topic = topic and d.channel = 'mail'
    and o.to_address is null;
end;
$$;

create function app_public.request_email_change(email text, password text) returns boolean
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_caller();
  v_email text := app_private.required_email(email);
  v_link_id uuid;
begin
  perform app_private.refuse_api_token();
  if v_email = v_caller.email then
    perform app_hidden.fail('INVALID_INPUT', 'This is already your email address.');
  elsif not app_private.confirm_password(v_caller, password) then
    return false;
  end if;
  perform app_private.require_unnamed_email(v_caller);
  if not (app_private.count_attempt('email change', v_caller.id::text, 5, '1 hour')
    and app_private.may_mail_stranger(v_email))
  then
    perform app_hidden.fail('RATE_LIMITED', 'Too many links have been asked for. Try again in an hour.');
  end if;

  delete from app_private.account_links l where l.person_id = v_caller.id and l.purpose = 'email_change';
  insert into app_private.account_links (provider_id, person_id, purpose, email, expires_at)
  values (v_caller.provider_id, v_caller.id, 'email_change', v_email, now() + interval '1 day')
  returning id into v_link_id;
  perform app_private.send_mail_to(v_email, v_caller.id, 'confirm_email', '/account/email', v_link_id);
  return true;
end;
$$;

comment on function app_public.request_email_change is
$$@checksSecret
@resultFieldName sent
@param email The new address, or the caller's first.
@param password The caller's password.
Mails the new address a link, good for a day, whose token `confirmEmailChange` takes. Nothing changes until then, and
the old mailbox is not needed. False when the password is wrong. The reply does not say whether the address is taken.$$;
grant execute on function app_public.request_email_change to hosthome_api;
