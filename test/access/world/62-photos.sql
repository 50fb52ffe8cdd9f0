-- The hosts of 60-matching.sql each have a photo that waits. The world's rules show none, so they are attached directly.
select test.upload('hank', 'portrait.png', test.picture()), test.upload('sid', 'portrait.png', test.picture());
select test.become_owner();
insert into app_public.profile_photos (provider_id, person_id, file_id, description)
select f.provider_id, f.owner_id, f.id, 'A room' from app_public.files f where f.name = 'portrait.png';
insert into app_private.offered_house_rules select m.id, m.provider_id, 'null' from app_public.matches m where m.live
on conflict do nothing;
