select test.cast();
select test.skip_to('gia', 'interview'), test.skip_to('gus', 'interview'), test.offer('Office', 5), test.offer('Park', 6);
select test.book('gia', 'Office'), test.book('gus', 'Park'), test.pass_slot('Park'), test.submit('hana'), test.become_owner();
update app_public.slots set (starts_at, ends_at) = (
  select t, t + interval '1 hour' from timezone('America/Los_Angeles', test.today() + time '23:30') t) where place = 'Office';
select test.add_person('una', 'guest'), test.list_cases();

create function pg_temp.overdue(mine boolean) returns text language sql as $$
  select string_agg(p.name || ':' || i.kind, ' ' order by p.name)
  from app_public.overdue_items(mine) i, app_public.overdue_item_person(i) p;
$$;
grant execute on function pg_temp.overdue to hosthome_api;

select test.become('cora');
select is(array(select person_id from app_public.todays_meetings(true)), array[test.id('gia')], 'today is the provider''s day, to its end');
select is(pg_temp.overdue(true), 'Gus:attendance Una:no_coordinator', 'an unrecorded meeting is overdue, and a fresh review is not');
select test.become_owner();
update app_public.tasks set updated_at = now() - interval '5 days';
select test.become('carl');
select is(pg_temp.overdue(false), 'Gus:attendance Hana:staff_task Una:no_coordinator', 'in time it is, while a booked meeting is not');
select is(pg_temp.overdue(true), 'Una:no_coordinator', 'someone with no coordinator is everyone''s');
select is_empty('select from app_public.todays_meetings(true)', 'a colleague''s meeting is not');
