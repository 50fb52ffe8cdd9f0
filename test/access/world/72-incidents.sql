-- In each provider, an incident with a follow-up, about a guest of its own.
select test.become_owner(), test.add_person('ines', 'guest', 'cora'), test.add_person('ivo', 'guest', null, 'south');
select test.become(staff), app_public.add_follow_up((app_public.record_incident(test.id(guest), 'A fall', false)).id, 'Ring them', current_date + 7)
from (values ('cora', 'ines'), ('sam', 'ivo')) v (staff, guest);
