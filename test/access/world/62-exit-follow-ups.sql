-- In each provider, a follow-up of the stay that has ended. It is over, so that the worker leaves it alone.
select test.become_owner();
insert into app_public.exit_follow_ups (provider_id, stay_id, after_days, due_on, closes_on, status, lives_in)
select s.provider_id, s.id, 30, s.ended_on, s.ended_on, 'answered', 'own_housing'
from app_public.stays s where s.match_id in (test.match('gwyn'), test.match('sal'));
