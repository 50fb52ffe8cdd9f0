select test.cast(), test.set_hour(12), test.clear_mail();
create function test.open(handle text) returns integer language sql security definer as $$
  select test.tend();
  select count(*)::integer from app_public.alerts where person_id = test.id(handle) and kind = 'unreachable' and resolved_at is null;
$$;
create function test.tell(handle text, topic text) returns void language plpgsql
as $$ begin perform test.become_owner(); perform app_private.notify(test.id(handle), topic, '/'); end $$;
create function test.missed() returns text[] language sql security definer
as $$ select array(select n.topic from app_public.alerts a, app_public.alerts_missed_notices(a) n) $$;
grant execute on function test.open, test.tell, test.missed to hosthome_api;

select test.become('gia'), app_public.set_reach('{}'), test.submit('gia'), test.become_owner();
select is(test.open('gia'), 0, 'someone with nothing to hear is no to-do');
select test.tell('gia', 'stay_started'), test.open('gia'), test.tell('gia', 'stay_ended');
select is(test.open('gia'), 1, 'notices that cannot be sent make one alert');
select test.become('cora');
select is(test.missed(), '{stay_started, stay_ended}', 'which says what to tell them');
select test.become('gus');
select is(test.missed(), '{}', 'to staff alone');
select test.become_owner();
update app_public.notifications set created_at = created_at - interval '1 hour';
select test.become('cora'), app_public.resolve_alert(test.alert('gia', 'unreachable'), 'Told her at the drop-in'), test.become_owner();
select is(test.open('gia'), 0, 'once they are told, it stays resolved');
select test.tell('gia', 'stay_extended');
select is(test.open('gia'), 1, 'until there is more to tell');
select test.become('gia'), app_public.mark_notifications_read(), test.become_owner();
select is(test.open('gia'), 0, 'reading it in the portal settles it');

select test.tell('hana', 'stay_started');
select is(test.open('hana'), 0, 'mail on its way is no to-do');
select app_private.finish_delivery(id, 'No such mailbox', true) from app_public.deliveries where person_id = test.id('hana');
select is(test.open('hana'), 1, 'mail that bounced is');

update app_public.people set email = null, phone = '+12025550143' where id = test.id('gus');
select app_private.give_sms_consent(p) from app_public.people p where id = test.id('gus');
select test.tell('gus', 'stay_started');
select is(test.open('gus'), 1, 'a text is no use to someone who cannot sign in');
select test.give_password('gus');
select is(test.open('gus'), 0, 'but reaches someone who can');
select app_private.stop_sms(id), app_private.finish_delivery(id, 'Stopped', true) from app_public.deliveries where channel = 'sms';
select is(test.open('gus'), 1, 'until they answer STOP');
