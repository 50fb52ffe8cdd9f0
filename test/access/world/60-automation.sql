select test.become('ada');
select app_public.create_webhook('crm', 'https://crm.example.org/north');
select test.become('sam');
select app_public.create_webhook('crm', 'https://crm.example.org/south');
select test.become_owner();

-- For gia and sol: an open run, a restricted one, and a call.
insert into app_public.action_runs (provider_id, person_id, enrollment_id, rule, trigger, facts, depth, restricted, outcome, results)
select e.provider_id, e.person_id, e.id, 'made_up', 'form_submitted', '{}', 0, restricted, 'not_matched', '{}'
from app_public.enrollments e, unnest('{true, false}'::boolean[]) restricted where e.person_id in (test.id('gia'), test.id('sol'));
select app_private.do_call_webhook(r, '{"webhook": "crm"}', now()) from app_public.action_runs r where not r.restricted;
