-- Gives a provider an incident form, whose answer "danger" holds the home.
create function test.add_incident_form(slug text default 'north') returns void language sql security definer as $$
  select app_private.publish_form_version(test.provider(slug), '{"code": "report", "title": "Report", "sections": [{"ref": "main", "fields": [
      {"ref": "account", "type": "long_text", "title": "Account", "required": true},
      {"ref": "danger", "type": "yes_no", "title": "Danger"},
      {"ref": "photos", "type": "file", "title": "Photos"}]}],
    "alerts": [{"ref": "danger", "title": "Danger", "if": {"field": "danger", "op": "eq", "value": true}, "holdsHome": true}]}');
  select app_private.choose_incident_form(test.provider(slug), 'report');
$$;

-- The latest incident that is filed under someone.
create function test.incident(handle text) returns app_public.incidents language sql stable security definer
as $$ select * from app_public.incidents i where i.person_id = test.id(handle) order by i.created_at desc limit 1 $$;

create function test.follow_up(handle text) returns uuid language sql stable security definer
as $$ select f.id from app_public.follow_ups f where f.incident_id = (test.incident(handle)).id order by f.created_at desc limit 1 $$;

-- The caller writes the report of that incident.
create function test.report(handle text, answers jsonb) returns void language sql as $$
  select app_public.save_form_response((test.incident(handle)).report_task_id, answers);
  select app_public.submit_form_response((test.incident(handle)).report_task_id);
$$;
