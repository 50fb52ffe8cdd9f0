-- The matching programme, in which a guest under 18 names a guardian and asks for their consent.
create function test.minors_program() returns jsonb language sql as $$
  select jsonb_set(jsonb_set(p, '{forms}', (p -> 'forms') || '[
    {"code": "guardian", "title": "Guardian", "sections": [{"ref": "main", "fields": [
      {"ref": "name", "type": "short_text", "title": "Name"}, {"ref": "email", "type": "email", "title": "Email"}]}]},
    {"code": "consent", "title": "Consent", "sections": [{"ref": "main", "fields": [
      {"ref": "agrees", "type": "yes_no", "title": "Agree?", "required": true},
      {"ref": "sign", "type": "signature", "title": "Sign", "required": true}]}]}]'),
    '{workflows, 0, groups, 0, tasks}', (p #> '{workflows, 0, groups, 0, tasks}') || '[
    {"ref": "guardian", "kind": "form", "form": "guardian", "title": "Guardian", "if": {"field": "$age", "op": "lt", "value": 18}},
    {"ref": "consent", "kind": "form", "form": "consent", "title": "Consent", "respondent": "outsider",
     "if": {"all": [{"field": "$age", "op": "lt", "value": 18}, {"field": "guardian.email", "op": "answered"}]},
     "ask": {"from": "guardian", "name": "name", "email": "email", "send": "on_confirmation"},
     "guardianConsent": {"under": 18, "field": "agrees"}, "validMonths": 6}]')
  from test.matching_program() p;
$$;

-- Has cora enter the date of birth of someone who has this age today.
create function test.enter_age(handle text, age interval) returns void language sql as $$
  select test.become('cora');
  select app_public.update_person(test.id(handle), birth_date => to_char(test.today() - age, 'YYYY-MM-DD'));
$$;

-- Why a guest may not be placed some time from now, such as 'too_young consent_missing'.
create function test.held(handle text, after interval default '0') returns text language sql stable security definer as $$
  select coalesce(string_agg(h.reason::text, ' '), '') from app_private.guest_holds(test.id(handle), (test.today() + after)::date) h;
$$;

create function test.except(handle text, why app_public.guest_hold_reason) returns void language sql as $$
  select test.become('ada');
  select app_public.grant_exception(h.task_id, 'Talked it through')
  from app_public.people p, app_public.people_guest_holds(p) h where p.id = test.id(handle) and h.reason = why;
$$;

-- A test is one transaction, so this gives the answer the time that it would have had in its own.
create function test.guardian_says(handle text, agrees boolean) returns void language plpgsql security definer as $$
declare
  v_token text := test.request_token('Parent ' || handle);
begin
  perform app_public.save_form_request(v_token,
    jsonb_build_object('agrees', agrees, 'sign', jsonb_build_object('agreed', true, 'name', 'Parent ' || handle)));
  perform app_public.submit_form_request(v_token);
  update app_public.form_requests set answered_at = clock_timestamp() where id = test.request('Parent ' || handle);
end;
$$;

-- In any programme: publishes a workflow of just the two consent tasks, and takes a new guest through it.
create function test.add_minor_with_consent(handle text) returns void language sql as $$
  select test.become('ada');
  select app_public.publish_form(f) from jsonb_path_query(test.minors_program(), '$.forms[2 to 3]') f;
  select app_public.publish_workflow(jsonb_build_object('role', 'guest', 'groups', jsonb_build_array(jsonb_build_object(
    'ref', 'only', 'title', 'Only', 'tasks', jsonb_path_query_array(test.minors_program(), '$.workflows[0].groups[0].tasks[2 to 3]')))));
  select test.become_owner(), test.add_person(handle, 'guest', 'cora');
  select test.submit(handle, 'guardian', jsonb_build_object('name', 'Parent ' || handle, 'email', handle || '.parent@example.org'));
  select app_public.send_form_requests(test.task(handle, 'consent')), test.guardian_says(handle, true), test.become_owner();
$$;
