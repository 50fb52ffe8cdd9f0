-- The matching lock is held. A signature that is there already is left as it is.
create function app_private.add_agreement_signature(
  match app_public.matches, signer app_public.people, name text, revision integer,
  signing app_private.signing default null
) returns app_public.agreements
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_party app_public.match_party := app_private.party_of(signer, match);
  v_agreement app_public.agreements := (select a from app_public.agreements a where a.match_id = match.id);
begin
  if not app_private.require_clear(
    app_private.match_obstacle(match, 'sign_agreement', app_private.stale_obstacle(v_agreement, revision), signer.id)
  ) then
    return v_agreement;
  end if;

  insert into app_public.agreement_signatures (
    provider_id, agreement_id, party, signer_id, name, content_hash, method, witness_id, paper_id)
  values (match.provider_id, v_agreement.id, v_party, signer.id, app_private.required_own_name(signer.id, name),
    app_private.agreement_hash(v_agreement), coalesce(signing.method, 'own_sign_in'), signing.witness_id,
    signing.paper_id);
  perform app_private.record_match_event(
    match, 'agreement_signed', details => jsonb_build_object('revision', revision, 'party', v_party));
  if (select count(*) from app_public.agreement_signatures s where s.agreement_id = v_agreement.id) = 3 then
    perform app_private.advance_match(match, 'agreed');
    perform app_private.queue_agreement_pdfs(v_agreement);
  else
    perform app_private.sync_match_tasks(match.id);
  end if;
  return v_agreement;
end;
$$;

create function app_public.sign_agreement(match_id uuid, name text, revision integer) returns app_public.agreements
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_match app_public.matches := app_private.lock_match(match_id, 'sign_agreement');
begin
  return app_private.add_agreement_signature(v_match, app_hidden.caller(), name, revision);
end;
$$;

comment on function app_public.sign_agreement is
$$@resultFieldName agreement
@param name The signer's full name, as they typed it.
@param revision The revision that they read.
Signs as the guest, the host or their coordinator. The third signature completes both sides' tasks, and each signer gets
the PDF.$$;
grant execute on function app_public.sign_agreement to hosthome_api;
