select test.become_owner();
insert into app_private.translations (provider_id, language, area, source, translation, replaces)
select id, 'vi', 'portal', 'Menu', 'Trình đơn', '{}' from app_public.providers;
