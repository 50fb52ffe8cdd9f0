create function app_private.check_page_texts(texts jsonb) returns void
language plpgsql stable as $$
begin
  if length(texts::text) > 100000 then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'The texts of the public page may have at most 100,000 characters.');
  end if;
  perform app_private.refuse_faults(array(
    select f from app_private.shape_faults(texts, '', '{"introduction": "text", "crisisLine": "text",
      "privacyNotice": "text", "elsewhere": "text", "questions": "array"}') f
    union all
    select f from app_private.list_items(texts -> 'questions', 'questions') q,
      app_private.shape_faults(q.item, q.place, '{"question": "text!", "answer": "text!"}') f));
  perform app_private.check_crisis_line(line #>> '{}')
  from jsonb_path_query(texts, 'strict $.crisisLine.** ? (@.type() == "string")', silent => true) line;
end;
$$;

create function app_private.check_public_form(provider_id uuid, code text, is_screening boolean) returns void
language plpgsql stable as $$
declare
  v_form app_public.forms := app_private.available_form(provider_id, code);
begin
  if v_form.id is null then
    perform app_hidden.fail('NOT_FOUND', format('No published form has the code %s.', left(code, 100)));
  end if;
  perform app_private.refuse_faults(
    array(select f from app_private.public_form_faults(v_form.definition, is_screening) f));
end;
$$;

-- Null leaves a setting as it is.
create function app_private.set_front_door(
  provider_id uuid, texts jsonb, screening_form text, referral_form text, referrals_open boolean
) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_door app_private.front_doors;
begin
  -- Publishing takes this lock too, so a form cannot change between its check and its choice.
  perform app_private.lock_provider(provider_id);
  insert into app_private.front_doors (provider_id, ticket_key) values (provider_id, app_private.new_secret())
  on conflict do nothing;
  select * into strict v_door from app_private.front_doors d where d.provider_id = provider_id;
  v_door.screening_form := nullif(coalesce(screening_form, v_door.screening_form), '');
  v_door.referral_form := nullif(coalesce(referral_form, v_door.referral_form), '');
  v_door.referrals_open := coalesce(referrals_open, v_door.referrals_open);

  perform app_private.check_page_texts(texts) where texts is not null;
  perform app_private.check_public_form(provider_id, screening_form, true) where screening_form <> '';
  perform app_private.check_public_form(provider_id, referral_form, false) where referral_form <> '';
  if v_door.referrals_open and v_door.referral_form is null then
    perform app_hidden.fail('INVALID_INPUT', 'To take referrals, choose a referral form.');
  end if;
  update app_private.front_doors d set (texts, screening_form, referral_form, referrals_open) =
    (coalesce(texts, d.texts), v_door.screening_form, v_door.referral_form, v_door.referrals_open)
  where d.provider_id = provider_id;
end;
$$;

create function app_public.update_front_door(
  texts jsonb default null, screening_form text default null, referral_form text default null,
  referrals_open boolean default null
) returns app_public.front_door_settings
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
begin
  perform app_private.set_front_door(v_caller.provider_id, texts, screening_form, referral_form, referrals_open);
  perform app_private.record_event('provider_updated', v_caller.provider_id, null);
  return app_public.front_door();
end;
$$;

comment on function app_public.update_front_door is
$$@resultFieldName frontDoor
@param texts All the texts of the public page, in the shape of `FrontDoorSettings.texts`.
@param screening_form The code of the form that guests answer before they sign up, or an empty string for none.
@param referral_form The code of the referral form, or an empty string for none.
@param referrals_open Whether anyone may refer someone.
Changes the settings that are given. A form that cannot work without an account is refused. For admins.$$;
grant execute on function app_public.update_front_door to hosthome_api;
