select test.cast(test.matching_program());
select app_private.write_record(test.id('gia'), '{"preferredName": "Wren", "birthDate": "2006-03-04", "phone": "+12025550143"}');
update app_public.people set name = 'Min-Jun De La Cruz' where id = test.id('gia');
update app_public.people set name = 'José María Ka''imi Jr.' where id in (test.id('gus'), test.id('sol'));

create function test.found(name text, born date default null, phone text default null) returns text language sql as $$
  select coalesce(string_agg(split_part(p.email, '@', 1) || ':' || array_to_string(d.reasons, '+'), ' '), '')
  from app_public.likely_duplicates(name, born, phone) d left join app_public.people p on p.id = d.person_id;
$$;
create function test.doubles(handle text) returns uuid[] language sql as $$
  select array(select d.person_id from app_public.people p, app_public.people_likely_duplicates(p) d where p.id = test.id(handle));
$$;
grant execute on function test.found, test.doubles to hosthome_api;

select test.become('carl');
select is(test.found(typed, born::date, phone), expected, rule) from (values
  ('minjun delacruz', null, null, 'gia:name', 'case, hyphens and spaces make no difference'),
  ('De La Cruz, Min Jun', null, null, 'gia:name', 'nor does putting the last name first'),
  ('Jose Maria Kaimi', null, null, 'gus:name', 'nor do accents, apostrophes or a suffix, and no other provider is searched'),
  ('Jose Kaimi', null, null, 'gus:similar_name', 'a middle name may be left out'),
  ('Jose Maria Ruiz', null, null, '', 'two first names in common are not enough'),
  ('Wren Cruz', null, null, 'gia:preferred_name', 'a preferred name counts'),
  ('Minjoon Cruz', '2006-03-04', null, 'gia:birth_date', 'a birth date counts with a part of the name'),
  ('Ada De Leon', '2006-03-04', null, '', 'but not alone'),
  ('Someone Else', null, '(202) 555-0143', 'gia:phone', 'a phone counts however it is typed'),
  ('', null, '202', '', 'half-typed details find nobody'),
  ('Cora', null, null, '', 'staff are not duplicates')
) c (typed, born, phone, expected, rule);

-- A declined host comes back under a second address.
select test.become_owner(), test.add_person('hal', 'host', 'cora'), test.add_person('hob', 'host', 'cora');
select test.become('cora'), app_public.decline_enrollment(test.enrollment('hana'), 'Unsafe');
select test.become('hal'), app_public.update_profile(name => 'Hana');
select is(test.doubles('hal'), '{}', 'a host does not learn who is like them');
select test.become('cora');
select is(test.doubles('hal'), array[test.id('hana')], 'staff see the other record on the page');
select is(test.alerts('hal'), 'returning_host:important', 'and get an alert about the newcomer');
select app_public.resolve_alert(test.alert('hal', 'returning_host'), 'A namesake');
select app_public.update_person(test.id('hal'), phone => '202 555 0177');
select is(test.alerts('hal'), '', 'once');
select app_public.tell_people_apart(test.id('hal'), test.id('hana'), 'Met both') from generate_series(1, 2);
select is(test.doubles('hal') || test.doubles('hana'), '{}', 'two people who were told apart leave each other''s page');
select is(test.count_events('hal', 'told_apart'), 1, 'which is recorded once');

-- The barring comes second.
select app_public.update_person(test.id('hob'), phone => '202 555 0177');
select is(test.alerts('hob'), '', 'two like hosts in good standing raise no alert');
select app_public.decline_enrollment(test.enrollment('hal'), 'Unsafe');
select test.become_owner();
set constraints app_public.follow_barring immediate;
select test.become('cora');
select is(test.alerts('hob'), 'returning_host:important', 'until one of them is declined');

select test.become_owner();
insert into app_private.veils (task_id, provider_id, level, part, person_id, may_need_stand_in, known_to)
values (test.task('gia'), test.provider(), 1, 1, test.id('gia'), false, array[test.id('cora')]);
update app_public.people set phone = '+12025550143' where id = test.id('gus');
select test.become('carl');
select is((select count(*)::integer from app_public.likely_duplicates('Minjun Delacruz')), 0, 'a blind review hides a person from the finder');
select is(test.doubles('gus'), '{}', 'and from the page of their double');
select test.become('cora');
select is(test.doubles('gus'), array[test.id('gia')], 'but not for their coordinator');

select test.become_owner(), test.ready('hugo', 'host'), test.add_person('hux', 'host', 'cora');
update app_public.people set name = 'Hugo' where id = test.id('hux');
select test.become('cora'), app_public.pause_for_safety(test.home('hugo'), 'A report'), test.become_owner();
set constraints app_private.follow_barring immediate;
select test.become('cora');
select is(test.alerts('hux'), 'returning_host:important', 'a safety pause of a like host raises the alert too');
