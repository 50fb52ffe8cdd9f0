-- The smallest extension with a download and settings.
select test.become_owner();
create schema ext_sample;
create function ext_sample.download_status(uuid, date, date) returns jsonb language sql as $$ select '{}'::jsonb $$;
create function ext_sample.download_files(uuid, date, date, text[]) returns table (name text, content text, person_ids uuid[])
language sql as $$ select 'a.txt', 'A', '{}'::uuid[] $$;
create function ext_sample.download_action(uuid, text, uuid) returns void language sql as $$ select $$;
insert into graphile_migrate.hosthome_extensions values ('sample', 0, true, '{
  "name": "sample", "migrations": [], "sql": [], "jobs": [],
  "download": {"title": "Sample", "actions": [{"ref": "ask", "label": "Ask"}]},
  "settings": {"code": "sample", "title": "Sample", "sections": [
    {"ref": "main", "fields": [{"ref": "colour", "type": "short_text", "title": "Colour"}]}]}}');
insert into app_private.extension_settings (provider_id, extension, answers)
select id, 'sample', '{}' from app_public.providers;
