create function app_public.sign_agreement(match_id uuid, name text, revision integer) returns app_public.agreements
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_match app_public.matches := app_private.lock_match(match_id, 'sign_agreement');
  v_caller app_public.people := app_hidden.caller();
  v_party app_public.match_party := app_private.party_of(v_caller, v_match);
  v_agreement app_public.agreements := (select a from app_public.agreements a where a.match_id = match_id);
begin
  if not app_private.require_clear(
    app_private.match_obstacle(v_match, 'sign_agreement', app_private.stale_obstacle(v_agreement, revision))
  ) then
    return v_agreement;
  end if;

  insert into app_public.agreement_signatures (provider_id, agreement_id, party, signer_id, name, content_hash)
  values (v_match.provider_id, v_agreement.id, v_party, v_caller.id, app_private.required_name(name),
    app_private.agreement_hash(v_agreement));
  perform app_private.record_match_event(
    v_match, 'agreement_signed', details => jsonb_build_object('revision', revision, 'party', v_party));
  if (select count(*) from app_public.agreement_signatures s where s.agreement_id = v_agreement.id) = 3 then
    perform app_private.advance_match(v_match, 'agreed');
    perform app_private.queue_agreement_pdfs(v_agreement);
  else
    perform app_private.sync_match_tasks(match_id);
  end if;
  return v_agreement;
end;
$$;

comment on function app_public.sign_agreement is
$$@resultFieldName agreement
@param name The signer's full name, as they typed it.
@param revision The revision that they read.
Signs as the guest, the host or their coordinator. The third signature completes both sides' tasks, and each signer gets
the PDF.$$;
grant execute on function app_public.sign_agreement to hosthome_api;
