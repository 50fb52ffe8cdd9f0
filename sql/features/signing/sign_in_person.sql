create function app_public.sign_in_person(token text, names jsonb) returns boolean
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_grant app_private.signing_grants := app_private.find_signing_grant(token);
  v_witness app_public.people := (select p from app_public.people p where p.id = v_grant.witness_id);
  v_task app_public.tasks := app_private.lock_respondent_task(v_grant.task_id, v_witness, '{form, agreement}');
begin
  -- Read again under the lock, in case it was used or replaced meanwhile.
  v_grant := app_private.find_signing_grant(token);
  if not v_grant.is_used
    and app_private.require_clear(app_private.signing_obstacle(v_task, v_witness, v_grant.revision))
  then
    -- The browser may hold someone else's token, and they must not be recorded as the actor.
    perform set_config('hosthome.token', '', true);
    perform app_private.sign_task(v_task, names, ('in_person', v_witness.id, null)::app_private.signing);
    update app_private.signing_grants set is_used = true where task_id = v_task.id;
  end if;
  return true;
end;
$$;

comment on function app_public.sign_in_person is
$$@resultFieldName signed
@param token From `handOver`.
@param names The names as the signer typed them, by the `path` of each of the document's `lines`.
Signs the document that was handed over, and submits it if it is a form. It needs no sign-in.$$;
grant execute on function app_public.sign_in_person to hosthome_api;
