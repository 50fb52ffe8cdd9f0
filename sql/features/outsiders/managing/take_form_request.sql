create function app_public.take_form_request(request_id uuid, answers jsonb) returns app_public.requested_form
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_request app_public.form_requests := app_private.lock_visible_request(request_id, v_caller);
  v_draft app_public.form_responses;
begin
  perform app_private.require_clear(app_private.request_obstacle(v_request, v_caller, 'take'));
  if answers is distinct from '{}' then
    -- What the outsider signed no longer stands once staff change it.
    v_draft := app_private.save_request_draft(
      app_private.without_signatures(app_private.request_draft(v_request, v_caller.language)), answers);
    if exists (select from app_private.answers_of_type(v_draft.form_id, v_draft.answers, 'signature')) then
      perform app_hidden.fail('FORBIDDEN', 'Staff cannot sign for someone. Attach a paper copy that they signed.');
    end if;
    perform app_private.note_typist(v_draft, v_caller.id, '{}');
  end if;
  return app_private.as_requested_form(v_request, v_caller.language);
end;
$$;

comment on function app_public.take_form_request is
$$@resultFieldName form
@param answers What the outsider said, by field ref. An empty object only opens the form.
Saves answers that staff take by phone or from paper. The response records who typed them. For staff.$$;
grant execute on function app_public.take_form_request to hosthome_api;
