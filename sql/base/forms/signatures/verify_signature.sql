create function app_public.verify_signature(signature_id uuid) returns boolean
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_signature app_public.signatures;
  v_response app_public.form_responses;
begin
  select * into v_signature from app_public.signatures s where s.id = signature_id;
  v_response := app_private.find_submission(v_caller, v_signature.response_id);
  v_response.answers := app_private.whole_answers(v_response);
  -- The hash covers the id that the signer had then, which may be that of a record since merged into theirs.
  return app_private.files_are_intact(v_response) and v_signature.content_hash in (
    select app_private.signed_content_hash(
      v_response, jsonb_populate_record(v_signature, jsonb_build_object('signer_id', signer_id)),
      app_private.form_digest(f))
    from app_public.forms f, unnest(app_private.ids_of(v_signature.signer_id)) signer_id
    where f.id = v_response.form_id);
end;
$$;

comment on function app_public.verify_signature is
  'Whether the form version, answers, files, signer and time are still exactly what was signed.';
grant execute on function app_public.verify_signature to hosthome_api;
