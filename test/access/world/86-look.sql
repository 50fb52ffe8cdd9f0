select test.become_owner();
insert into app_private.looks (provider_id, colour, logo_id, logo_type, logo)
select id, '#112233', gen_random_uuid(), 'image/png', test.png_bytes() from app_public.providers
on conflict do nothing;
insert into app_private.checklists (provider_id, ticked) select id, '{look}' from app_public.providers
on conflict do nothing;

create function test.logo() returns uuid language sql stable security definer
as $$ select logo_id from app_private.looks where provider_id = test.provider() $$;
grant execute on function test.logo to hosthome_api;
