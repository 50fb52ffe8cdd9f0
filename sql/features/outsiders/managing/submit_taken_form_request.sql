create function app_public.submit_taken_form_request(
  request_id uuid, names jsonb default '{}', file_id uuid default null
) returns app_public.form_requests
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_request app_public.form_requests := app_private.lock_visible_request(request_id, v_caller);
  v_draft app_public.form_responses;
  v_signing app_private.signing;
  v record;
begin
  if v_request.taken_by_id = v_caller.id then
    return v_request;
  end if;
  perform app_private.require_clear(app_private.request_obstacle(v_request, v_caller, 'take'));
  v_draft := app_private.save_request_draft(
    app_private.without_signatures(app_private.request_draft(v_request, v_caller.language)), '{}');
  if file_id is not null then
    if not app_private.give_upload(file_id, v_caller.id, v_request.person_id, withheld => true) then
      perform app_hidden.fail('NOT_FOUND', 'You have no such upload. Upload the file again.');
    end if;
    v_signing := ('paper', v_caller.id, file_id);
    for v in select s.steps, s.path from app_private.signature_places(v_draft) s where names ? s.path loop
      v_draft.answers := jsonb_set(v_draft.answers, v.steps,
        jsonb_build_object('agreed', true, 'name', app_private.required_name(names ->> v.path)));
    end loop;
  elsif exists (select from app_private.signature_places(v_draft) s where s.path = any (v_draft.required_paths)) then
    perform app_hidden.fail('FORBIDDEN', 'Staff cannot sign for someone. Attach a paper copy that they signed.');
  end if;
  perform app_private.note_typist(v_draft, v_caller.id, '{}');
  update app_public.form_requests q set taken_by_id = v_caller.id where q.id = request_id;
  if not app_private.finish_request(v_draft, v_signing) then
    perform app_hidden.fail('INVALID_INPUT', 'Some answers are missing or not valid. Check them and try again.');
  end if;
  return (select q from app_public.form_requests q where q.id = request_id);
end;
$$;

comment on function app_public.submit_taken_form_request is
$$@resultFieldName request
@param names The names as they are signed on the paper, by the path of each signature field.
@param file_id The caller's upload: a scan or photo of the signed paper, needed if the form must be signed.
Submits the answers that staff took, and records that they did. For staff.$$;
grant execute on function app_public.submit_taken_form_request to hosthome_api;
