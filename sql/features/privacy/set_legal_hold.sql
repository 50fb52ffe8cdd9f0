create function app_public.set_legal_hold(person_id uuid, held boolean, reason text) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_admin();
  v_person app_public.people := app_private.lock_managed_person(v_caller, person_id);
begin
  reason := app_private.required_text(reason, 'reason', 2000);
  -- Waits for the erasure of someone on the other side of an agreement.
  perform app_private.lock_matching(v_person.provider_id);
  if held is null then
    perform app_hidden.fail('INVALID_INPUT', 'Say whether the hold is placed or released.');
  elsif held then
    insert into app_public.legal_holds (provider_id, person_id, actor_id, reason)
    values (v_person.provider_id, person_id, v_caller.id, reason) on conflict do nothing;
  else
    update app_public.legal_holds h set released_at = now(), releaser_id = v_caller.id, release_reason = reason
    where h.person_id = person_id and h.released_at is null;
  end if;
  return v_person;
end;
$$;

comment on function app_public.set_legal_hold is
$$@resultFieldName person
@param held True places the hold, and false releases it.
@param reason Why, such as a case number. Only admins read it.
While a hold is in force, neither the person nor anyone who shares an agreement with them can be erased. For admins.$$;
grant execute on function app_public.set_legal_hold to hosthome_api;
