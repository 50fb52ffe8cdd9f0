select test.cast(test.matching_program());
select test.ready('gia', 'guest'), test.ready('hana', 'host'), test.ready('hugo', 'host'), test.ready('hal', 'host');
select test.reach('gia', 'hana', 'staying'), test.clear_mail(), test.become('cora');
select app_public.record_incident(test.id('hal'), 'A neighbour rang', true);

select app_public.end_stay(test.match('gia'), 'safety', 'shelter', find_another_host => true, tell_host => false) from generate_series(1, 2);
select is((select ended_on from app_public.stays), test.today(), 'one call ends the stay today, and can be repeated');
select is(test.unfit('hana'), 'safety_pause', 'it pauses the home');
select is(test.mail('hana@example.org'), '{}', 'the host gets no message');
select test.become('hana');
select is_empty('select from app_public.stay_exits union all select from app_public.notifications', 'and reads neither why nor where');
select is(test.candidates('gia'), '{hugo}', 'the guest chooses again at once, among the hosts who are fit');

create function pg_temp.without_a_bed() returns uuid[] language sql as $$
  select test.become('cora');
  select array(select person_id from app_public.overdue_items(kinds => '{needs_a_place}'));
$$;
grant execute on function pg_temp.without_a_bed to hosthome_api;
select is(pg_temp.without_a_bed(), array[test.id('gia')], 'they are on Today');
select test.become_owner();
update app_public.stays set started_on = started_on - 60, ended_on = ended_on - 40;
select test.reach('gia', 'hugo', 'agreed');
select is(pg_temp.without_a_bed(), array[test.id('gia')], 'however long the search takes');
select test.reach('gia', 'hugo', 'staying');
select is(pg_temp.without_a_bed(), '{}', 'until the next stay starts');
select test.clear_mail(), app_public.end_stay(test.match('gia'), 'found_housing', 'own_housing');
select ok('stay_ended' = any (test.mail('hugo@example.org')), 'by default the host is told that the stay has ended');
