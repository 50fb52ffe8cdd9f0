create function app_private.mail_account_link(
  person app_public.people, purpose app_private.link_purpose, topic text, expires_at timestamptz
) returns void
language plpgsql volatile as $$
declare
  v_link_id uuid;
begin
  if person.email is null then
    perform app_hidden.fail('CONFLICT', 'This person has no email address. Hand them a sign-in link instead.');
  elsif purpose = 'invitation' and (app_private.reach(person.id)).email is null then
    perform app_hidden.fail('CONFLICT', format(
      'Email to %s is marked as not safe. Change the address to one that is, and then invite them.', person.email));
  end if;
  insert into app_private.account_links (provider_id, person_id, purpose, expires_at)
  values (person.provider_id, person.id, purpose, expires_at)
  returning id into v_link_id;

  perform app_private.send_mail(
    person.id, topic, case purpose when 'invitation' then '/accept-invitation' else '/reset-password' end,
    account_link_id => v_link_id);
end;
$$;

-- Uses a link up and returns it, with its person locked; a row of nulls when the token opens nothing.
create function app_private.take_account_link(token text, purpose app_private.link_purpose)
returns app_private.account_links
language plpgsql volatile as $$
declare
  v_parts text[] := regexp_match(btrim(token), '^([0-9a-f]{32})([0-9a-f]{64})$');
  v_link app_private.account_links;
begin
  perform from app_public.people p join app_private.account_links l on l.person_id = p.id
  where l.id = v_parts[1]::uuid
  for no key update of p;

  delete from app_private.account_links l
  where l.id = v_parts[1]::uuid
    and l.purpose = take_account_link.purpose
    and l.expires_at > now()
    and app_private.hash_secret(v_parts[2]) = any (l.secret_hashes)
  returning * into v_link;
  return v_link;
end;
$$;

-- The same for a link that signs someone in, and returns its person.
create function app_private.use_account_link(token text, purpose app_private.link_purpose) returns app_public.people
language plpgsql volatile as $$
declare
  v_link app_private.account_links := app_private.take_account_link(token, purpose);
begin
  if v_link.id is null then
    return null;
  end if;
  -- The browser may hold someone else's token, and they must not be recorded as the actor.
  perform set_config('hosthome.token', '', true);
  return (select p from app_public.people p where p.id = v_link.person_id);
end;
$$;
