insert into app_private.erased_milestones (person_id, provider_id)
select id, provider_id from app_public.people where role = 'guest';
