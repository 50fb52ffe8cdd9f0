select test.become_owner();
insert into app_private.drafts (provider_id, kind, key, definition)
select id, 'form', 'begun', '{"code": "begun"}' from app_public.providers;
