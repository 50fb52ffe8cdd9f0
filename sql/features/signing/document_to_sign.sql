create function app_public.document_to_sign(token text) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_grant app_private.signing_grants := app_private.find_signing_grant(token);
  v_task app_public.tasks := (select t from app_public.tasks t where t.id = v_grant.task_id);
  v_witness app_public.people := (select p from app_public.people p where p.id = v_grant.witness_id);
  v_style jsonb := app_private.document_style(v_task.person_id);
begin
  if v_grant.is_used or not app_private.require_clear(app_private.signing_obstacle(v_task, v_witness, v_grant.revision))
  then
    return null;
  end if;
  return case v_task.kind
    when 'form' then app_private.response_document(app_private.top_response(v_task.id)) || '{"facts": []}'
    else (
      select app_private.agreement_document(a.id, v_style) from app_public.agreements a
      where a.match_id = v_task.match_id)
  end || jsonb_build_object(
    'signer', (select p.name from app_public.people p where p.id = v_task.person_id), 'witness', v_witness.name,
    'lines', app_private.lines_to_sign(v_task, v_style));
end;
$$;

comment on function app_public.document_to_sign is
$$@param token From `handOver`.
The one document that was handed over, in its signer's language: `{title, facts, blocks, signer, witness, lines}`.
It shows no more than staff will read once it is signed, and is null from then on. It needs no sign-in.$$;
grant execute on function app_public.document_to_sign to hosthome_api;
