create function app_public.erase_form_request(request_id uuid) returns boolean
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_request app_public.form_requests := app_private.lock_visible_request(request_id, v_caller);
  -- A renewal or a correction asked the same outsider in another row.
  v_ids uuid[] := array(
    select q.id from app_public.form_requests q
    where q.person_id = v_request.person_id and (q.id = v_request.id or (lower(q.name) = lower(v_request.name)
      and (q.source_key = v_request.source_key or q.email = v_request.email))));
  v_gone app_public.form_requests;
begin
  if v_request.status = 'erased' then
    return true;
  elsif 'legal_hold' in (select app_private.erasure_obstacles(v_request.person_id)) then
    perform app_hidden.fail('CONFLICT', 'This record is under a legal hold.');
  elsif exists (
    select from app_public.alerts a join app_public.form_responses r on r.id = a.response_id
    where r.request_id = any (v_ids) and a.resolved_at is null
  ) then
    perform app_hidden.fail('CONFLICT', 'Resolve the alert that these answers raised first.');
  end if;

  -- That there was a worry stays, for whoever approves the file.
  update app_public.alerts a set response_id = null from app_public.form_responses r
  where r.id = a.response_id and r.request_id = any (v_ids);
  delete from app_public.files f using app_hidden.response_files a, app_public.form_responses r
  where f.id = a.file_id and a.response_id = r.id and r.request_id = any (v_ids);
  -- A submission goes only with its request, so a nameless one takes the place of each.
  for v_gone in delete from app_public.form_requests q where q.id = any (v_ids) returning * loop
    v_gone.is_superseded := not app_private.stands(v_gone);
    insert into app_public.form_requests select * from jsonb_populate_record(v_gone, '{"status": "erased", "name": null,
      "email": null, "phone": null, "problem": null, "answered_at": null, "taken_by_id": null, "replaces_id": null}');
    perform app_private.record_request_event('request_erased', v_gone.id);
  end loop;
  perform app_private.settle_requests(t.id) from app_public.tasks t
  where t.waiting_on is not null
    and t.id in (select q.task_id from app_public.form_requests q where q.id = any (v_ids));
  return true;
end;
$$;

comment on function app_public.erase_form_request is
$$@resultFieldName erased
Erases an outsider's name, address, answers and files from one person's record. What that person wrote of them in
their own form stays. For admins.$$;
grant execute on function app_public.erase_form_request to hosthome_api;
