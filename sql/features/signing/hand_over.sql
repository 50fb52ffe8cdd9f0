create function app_public.hand_over(task_id uuid, revision integer) returns text
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_staff();
  v_task app_public.tasks := app_private.lock_respondent_task(task_id, v_caller, '{form, agreement}');
  v_token text := app_private.new_secret();
begin
  perform app_private.refuse_api_token();
  if not app_private.require_clear(app_private.signing_obstacle(v_task, v_caller, revision)) then
    perform app_hidden.fail('INVALID_TRANSITION', 'There is nothing to sign.');
  end if;
  delete from app_private.signing_grants g
  where g.task_id = task_id or (g.witness_id = v_caller.id and g.expires_at < now());
  insert into app_private.signing_grants (task_id, provider_id, witness_id, token_hash, revision)
  values (task_id, v_task.provider_id, v_caller.id, app_private.hash_secret(v_token), revision);
  perform app_private.record_event('handed_over', v_task.provider_id, v_task.person_id, v_task.enrollment_id, task_id);
  perform app_public.sign_out();
  return v_token;
end;
$$;

comment on function app_public.hand_over is
$$@resultFieldName token
@endsSession
@param task_id A form task whose draft lacks only signatures, or one side's agreement task.
@param revision The revision of the draft or the agreement.
Ends the caller's session, so that they can hand their device to the person. The token lasts 30 minutes, and opens
only `documentToSign` and `signInPerson`. For staff who `canAssist`.$$;
grant execute on function app_public.hand_over to hosthome_api;
