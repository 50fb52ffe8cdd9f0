-- The hosts said which times suit, before the matches that have since ended.
select test.become_owner();
insert into app_public.host_availabilities (match_id, provider_id, person_id, suitable_slot_ids, unsuitable_slot_ids)
select id, provider_id, host_id, '{}', '{}' from app_public.matches where id in (test.match('gwyn'), test.match('sal'));
