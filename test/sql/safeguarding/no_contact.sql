select test.cast(test.matching_program());
select test.ready('gus', 'guest'), test.ready('hana', 'host');
select test.reach('gus', 'hana', 'staying');
select test.become_owner();
create function test.flags() returns integer language sql security definer
as $$ select count(*)::int from app_public.alerts where kind = 'no_contact' and resolved_at is null $$;
create function test.watch_from(days_ago integer) returns void language sql security definer as $$
  update app_public.providers set contacts_watched_from = (test.today() - days_ago + time '12:00') at time zone time_zone;
  select test.tend();
$$;
grant execute on function test.flags, test.watch_from to hosthome_api;

select test.watch_from(100);
select is(test.flags(), 0, 'the count starts with the stay');
select test.become_owner();
update app_public.stays set started_on = started_on - 90;
select test.watch_from(0);
select is(test.flags(), 0, 'an old stay raises nothing on the day of the upgrade');
select test.watch_from(13);
select is(test.flags(), 0, 'nor 13 days after it');
select test.watch_from(14), test.tend();
select test.become('cora');
select is(test.alerts('gus'), 'no_contact:important', 'after 14 days it raises one alert');

select app_public.log_contact(test.id('gus'), 'phone', false), app_public.log_contact(test.id('gus'), 'phone', false, 'someone_else'),
  app_public.log_contact(test.id('hana'), 'in_person', true), app_public.add_note(test.id('gus'), 'Seems fine'),
  app_public.log_contact(test.id('gus'), 'video', true, occurred_at => now() - interval '20 days');
select test.tend();
select is(test.flags(), 1, 'a failed attempt, a talk with the host, a note and an old contact do not count');
select set_config('test.note', (app_public.log_contact(test.id('gus'), 'phone', true)).id::text, true);
select is(test.flags(), 0, 'reaching the guest clears it at once');
select app_public.move_note(current_setting('test.note')::uuid, test.id('hana'));
select is(test.flags(), 1, 'it is back if that contact was with someone else');
select app_public.move_note(current_setting('test.note')::uuid, test.id('gus'));
select is(test.flags(), 0, 'a contact that is moved to the guest clears it');
select app_public.retract_note(current_setting('test.note')::uuid);
select is(test.flags(), 1, 'it is back if the contact is retracted');

select app_public.resolve_alert(id, 'Away at camp') from app_public.alerts where kind = 'no_contact' and resolved_at is null;
select test.tend('12 days');
select is(test.flags(), 0, 'resolving it by hand starts the count again');
select test.tend('15 days');
select is(test.flags(), 1, 'but does not silence it for good');

select test.become('ada');
select test.fails('select app_public.set_contact_days(0)', 'INVALID_INPUT', 'the time is at least a day');
select app_public.set_contact_days(30), test.tend('15 days');
select is(test.flags(), 0, 'the provider sets the time');
select app_public.set_contact_days(null), test.tend('400 days');
select is(test.flags(), 0, 'or turns it off');
select is((app_public.set_contact_days(7)).contacts_watched_from, now(), 'turning it on again counts from then');
select test.tend('15 days');
select app_public.end_stay(test.match('gus'), 'other', 'other'), test.tend('15 days');
select is(test.flags(), 0, 'it goes with the stay');
