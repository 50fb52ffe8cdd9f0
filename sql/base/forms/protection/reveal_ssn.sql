create function app_public.reveal_ssn(response_id uuid, path text) returns text
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_response app_public.form_responses := app_private.find_submission(app_private.require_staff(), response_id);
  v_ssn text;
begin
  if not app_hidden.is_entrusted_with(v_response.person_id) then
    perform app_hidden.fail('FORBIDDEN', 'Only the person''s own coordinator or an admin can do this.');
  end if;
  select a.value #>> '{}' into v_ssn
  from app_private.answers_of_type(v_response.form_id, app_private.whole_answers(v_response), 'ssn') a
  where a.path = path;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'The response has no social security number there.');
  end if;
  perform app_private.record_event('ssn_revealed', v_response.provider_id, v_response.person_id,
    details => jsonb_build_object('responseId', response_id));
  return v_ssn;
end;
$$;

comment on function app_public.reveal_ssn is
$$@resultFieldName ssn
@param path The field: a ref, or a cell such as `adults[0].ssn`.
Returns a whole social security number, and records that in the history. For the person's own coordinator and admins.$$;
grant execute on function app_public.reveal_ssn to hosthome_api;
