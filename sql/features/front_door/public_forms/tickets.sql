-- Null while that way in is closed. Someone with no mailbox can ask to be contacted wherever others can sign up.
create function app_private.open_form_code(provider_id uuid, purpose app_public.public_form_purpose) returns text
language sql stable as $$
  select case
    when purpose = 'screening' and o.guest_sign_up_open then d.screening_form
    when purpose = 'referral' and d.referrals_open then d.referral_form
    when purpose = 'own_request' and (d.referrals_open or o.guest_sign_up_open) then d.referral_form
  end
  from app_private.front_doors d join app_public.providers o on o.id = d.provider_id
  where d.provider_id = open_form_code.provider_id;
$$;

create function app_private.ticket_signature(provider_id uuid, claims text) returns text
language sql stable as $$
  select encode(app_private.hmac(convert_to(claims, 'utf8'), convert_to(d.ticket_key, 'utf8'), 'sha256'), 'hex')
  from app_private.front_doors d where d.provider_id = ticket_signature.provider_id;
$$;

-- A ticket says which version of a form was opened, for what and when. Nothing is stored for it.
create function app_private.issue_ticket(
  form app_public.forms, purpose app_public.public_form_purpose, at timestamptz default now()
) returns text
language sql volatile as $$
  select c.claims || '.' || app_private.ticket_signature(form.provider_id, c.claims)
  from concat_ws('.', gen_random_uuid(), form.id, purpose, floor(extract(epoch from at))) c (claims);
$$;

create function app_private.require_ticket(ticket text) returns app_private.ticket
language plpgsql stable as $$
declare
  v_uuid constant text := '([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})';
  v_parts text[] := regexp_match(
    left(ticket, 200), format('^(%1$s\.%1$s\.([a-z_]+)\.([0-9]{1,11}))\.([0-9a-f]{64})$', v_uuid));
  v_provider_id uuid := (select f.provider_id from app_public.forms f where f.id = v_parts[3]::uuid);
  v_ticket app_private.ticket;
begin
  -- Hashes are compared, so that the time taken says nothing of the right signature.
  if (app_private.hash_secret(v_parts[6])
      = app_private.hash_secret(app_private.ticket_signature(v_provider_id, v_parts[1]))
    and to_timestamp(v_parts[5]::bigint) > now() - interval '7 days') is not true
  then
    perform app_hidden.fail('INVALID_INPUT', 'This form is out of date. Open it again.');
  end if;
  v_ticket := (v_parts[2]::uuid, v_provider_id, v_parts[3]::uuid, v_parts[4]::app_public.public_form_purpose,
    to_timestamp(v_parts[5]::bigint));
  if app_private.open_form_code(v_provider_id, v_ticket.purpose) is null then
    perform app_hidden.fail('NOT_FOUND', 'This form is closed. Please contact the programme in another way.');
  end if;
  return v_ticket;
end;
$$;

-- No person fills in a form faster.
create function app_private.least_ticket_age() returns interval
language sql stable as $$
  select interval '5 seconds';
$$;
