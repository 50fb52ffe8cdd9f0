create function app_public.create_sign_in_link(person_id uuid, reason text default null)
returns app_public.sign_in_link
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_person app_public.people := app_private.lock_managed_person(v_caller, person_id);
  v_is_recovery boolean := app_private.has_sign_in(v_person.id);
  v_link app_private.account_links;
begin
  perform app_private.refuse_api_token();
  perform app_private.require_clear(app_private.account_obstacle(v_person, 'create_sign_in_link'));
  if v_is_recovery and app_private.clean_text(reason, 'reason', 2000) is null then
    perform app_hidden.fail('INVALID_INPUT',
      'This person already has a sign-in. Say why they need a new one, and how you know that it is them.');
  end if;

  delete from app_private.account_links l where l.person_id = v_person.id and l.purpose = 'sign_in';
  insert into app_private.account_links (provider_id, person_id, purpose, issuer_id, expires_at)
  values (v_person.provider_id, v_person.id, 'sign_in', v_caller.id, now() + interval '30 minutes')
  returning * into v_link;

  perform app_private.record_event('sign_in_link_created', v_person.provider_id, v_person.id, reason => reason);
  if v_is_recovery then
    -- Now, while nobody who holds the link can have changed how they are reached.
    perform app_private.notify(v_person.id, 'recovery_link_created', '/account');
  end if;
  return (app_private.mint_link_token(v_link.id), v_link.expires_at);
end;
$$;

comment on function app_public.create_sign_in_link is
$$@resultFieldName link
@param reason Why, and how the caller knows who is asking. Required if the person already has a sign-in.
Makes a link for staff to hand to a guest or host, whose token `useSignInLink` takes. It works once and for 30 minutes,
and ends any earlier one. For the person's own coordinator or an admin, and not with an API token.$$;
grant execute on function app_public.create_sign_in_link to hosthome_api;
