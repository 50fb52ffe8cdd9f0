-- The text of a jsonb value is canonical: its keys are sorted and its spacing fixed.
create function app_private.form_digest(form app_public.forms) returns text
language sql stable as $$
  select encode(sha256(convert_to(jsonb_build_array(form.code, form.version, form.definition)::text, 'utf8')), 'hex');
$$;

-- What a signature covers, given a response with its whole answers.
-- Signing takes the form's digest from its plan; verifying works it out again.
create function app_private.signed_content_hash(
  response app_public.form_responses, signature app_public.signatures, form_digest text
)
returns text
language sql stable as $$
  select encode(app_private.hmac(convert_to((jsonb_build_object(
    'form', form_digest,
    'answers', response.answers,
    'files', app_private.signed_files(response),
    'signer', signature.signer_id,
    'signedAt', extract(epoch from signature.signed_at),
    'path', signature.path
  ) || jsonb_strip_nulls(jsonb_build_object(
    'method', nullif(signature.method, 'own_sign_in'), 'witness', signature.witness_id
  )))::text, 'utf8'), signature.salt, 'sha256'), 'hex');
$$;

-- `response` holds the whole answers.
create function app_private.record_signatures(response app_public.form_responses, signing app_private.signing)
returns void
language plpgsql volatile as $$
declare
  v_signature app_public.signatures;
  v_digest text;
begin
  v_signature.method := coalesce(signing.method, 'own_sign_in');
  v_signature.witness_id := signing.witness_id;
  v_signature.paper_id := signing.paper_id;
  -- A scan may show any answer.
  if signing.paper_id is not null then
    insert into app_hidden.response_files (response_id, provider_id, file_id, restricted)
    values (response.id, response.provider_id, signing.paper_id, true);
  end if;
  for v_signature.path in
    select a.path from app_private.answers_of_type(response.form_id, response.answers, 'signature') a
  loop
    select gen_random_uuid(), response.provider_id, response.id, coalesce(response.author_id, response.person_id),
      now(), app_private.random_bytes(16), p.digest
    into v_signature.id, v_signature.provider_id, v_signature.response_id, v_signature.signer_id, v_signature.signed_at,
      v_signature.salt, v_digest
    from app_private.form_plans p where p.form_id = response.form_id;
    v_signature.content_hash := app_private.signed_content_hash(response, v_signature, v_digest);
    insert into app_public.signatures select v_signature.*;
  end loop;
end;
$$;
