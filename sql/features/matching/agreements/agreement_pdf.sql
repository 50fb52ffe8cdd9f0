create function app_private.queue_agreement_pdfs(agreement app_public.agreements) returns void
language sql volatile as $$
  select graphile_worker.add_job('render_agreement', json_build_object('id', s.id))
  from app_public.agreement_signatures s where s.agreement_id = agreement.id;
$$;

-- An agreement with its signatures so far, in the shape of formats/documents/layout.ts.
create function app_private.agreement_document(agreement_id uuid, style jsonb) returns jsonb
language sql stable as $$
  select jsonb_strip_nulls(jsonb_build_object(
    'language', style -> 'language', 'country', o.country, 'issuer', o.name, 'title', t.title, 'footer', t.title,
    'pageLabel', style #> '{words,page}', 'undrawableNote', style #> '{words,undrawable}',
    'facts', array[
      app_private.document_fact('guest', a.guest_name, style),
      app_private.document_fact('host', a.host_name, style),
      app_private.document_fact('starts_on', to_char(a.starts_on, 'YYYY-MM-DD'), style),
      app_private.document_fact('planned_end_on', to_char(a.planned_end_on, 'YYYY-MM-DD'), style),
      app_private.document_fact('reference', format('%s / %s', a.id, a.revision), style)],
    'blocks',
      array(select jsonb_build_object('type', 'paragraph', 'text', p) from string_to_table(t.terms, E'\n\n') p)
      || array(
        select jsonb_build_object('type', 'entry', 'label', style #> '{words,house_rules}',
          'value', app_hidden.localize(a.texts -> 'houseRules', style ->> 'language', o.language))
        where a.texts ? 'houseRules')
      || array(
        select jsonb_build_object('type', 'entry', 'label', style #> '{words,additions}', 'value', a.additions)
        where a.additions is not null)
      || array(
        select jsonb_build_object(
          'type', 'signature', 'label', style -> 'words' -> s.party::text, 'name', s.name, 'facts', array[
          app_private.document_fact('signed_at', app_private.document_time(s.signed_at, style), style),
          app_private.document_fact('hash', s.content_hash, style)]
          || app_private.signing_facts(s.method, s.witness_id, style))
        from app_public.agreement_signatures s where s.agreement_id = a.id order by s.party)))
  from app_public.agreements a
  join app_public.providers o on o.id = a.provider_id,
    lateral (select
      app_hidden.localize(a.texts -> 'title', style ->> 'language', o.language),
      app_hidden.localize(a.texts -> 'terms', style ->> 'language', o.language)) t (title, terms)
  where a.id = agreement_document.agreement_id;
$$;

-- For the worker: one signer's copy, in their language. Null if it is made, or the signature was cleared.
create function app_private.begin_agreement_pdf(signature_id uuid) returns jsonb
language sql stable as $$
  select app_private.agreement_document(s.agreement_id, app_private.document_style(s.signer_id))
  from app_public.agreement_signatures s where s.id = signature_id and s.file_id is null;
$$;

-- For the worker: stores the copy and tells its signer, once however often the job runs.
create function app_private.finish_agreement_pdf(signature_id uuid, content bytea) returns void
language plpgsql volatile as $$
declare
  v_signature app_public.agreement_signatures;
  v_file_id uuid;
begin
  select * into v_signature from app_public.agreement_signatures s
  where s.id = signature_id and s.file_id is null for no key update;
  if found then
    v_file_id := (app_private.store_generated_file(v_signature.signer_id, 'agreement', content)).id;
    update app_public.agreement_signatures set file_id = v_file_id where id = signature_id;
    perform app_private.notify_side(m, v_signature.signer_id, 'agreement_copy')
    from app_public.agreements a join app_public.matches m on m.id = a.match_id where a.id = v_signature.agreement_id;
  end if;
end;
$$;
