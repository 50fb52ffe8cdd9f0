select test.become_owner();
insert into app_private.drafts (provider_id, kind, key, definition)
select id, 'form', 'begun', '{"code": "begun"}' from app_public.providers;

create function test.ready_form() returns jsonb language sql as $$
  select '{"code": "ready", "title": "Ready", "sections": [
    {"ref": "s", "fields": [{"ref": "q", "type": "yes_no", "title": "Ready?"}]}]}'::jsonb;
$$;
grant execute on function test.ready_form to public;
insert into app_private.drafts (provider_id, kind, key, definition)
select id, 'form', 'ready', test.ready_form() from app_public.providers;
