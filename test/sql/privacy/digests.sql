select test.cast();
select test.become('cora'), app_public.set_notice_method('digest'), test.become_owner();
-- A provider's own wording can put a name in a subject.
insert into app_public.notifications (provider_id, person_id, about_id, topic, subject, body, link_url, created_at)
select test.provider(), test.id('cora'), test.id(h), 'alert', s, '', '/', clock_timestamp() from (values
  ('gia', 'Call Gia'), ('gia', 'Call Gia'), ('gus', 'Call Gianni'), ('gia', 'An alert'), ('gus', 'An alert')) n (h, s);
select app_private.send_digests(now() + interval '2 days');
select app_private.finish_delivery(id, 'Refused', true) from app_public.deliveries where topic = 'digest';

select test.become('ada'), app_public.erase_person(test.id('gia'), 'gia@example.org'), test.become_owner();
select is((select substring(body from E'\n\n(- .*)') from app_private.outbox where subject = 'Your daily digest'),
  E'- Call Gianni\n- An alert (2)', 'a digest that has not gone loses the lines about someone who is erased, and no others');
