select test.cast();
create function pg_temp.open_after(wait interval) returns text[] language sql as $$
  select app_private.tend_backups(test.provider(), now() + wait);
  select array(select kind::text from app_public.alerts where resolved_at is null) $$;
create function pg_temp.resolve() returns void language sql as $$
  select app_private.resolve_alert(a, 'Seen') from app_public.alerts a where resolved_at is null $$;
update app_public.providers set created_at = now();

select app_private.set_backup_plan('external');
select is(pg_temp.open_after('1 year'), '{}', 'an external database is not blamed for having no backups');
select app_private.set_backup_plan('none', test.provider());
select is(pg_temp.open_after('1 year'), '{}', 'nor is the demo');
select app_private.set_backup_plan('none');
select is(pg_temp.open_after('23 hours'), '{}', 'nor a provider on its first day');
select app_private.note_backup_by_hand();
select is(pg_temp.open_after('7 days'), '{}', 'nor one whose operator backs up each week');
select is(pg_temp.open_after('9 days'), '{no_backups}', 'any other is told');
select pg_temp.resolve();
select is(pg_temp.open_after('1 year'), '{}', 'and only once');

select app_private.note_backup(now() - interval '5 days');
select app_private.set_backup_plan('scheduled');
select is(pg_temp.open_after('5 hours'), '{}', 'a machine that was off has time to catch up');
select app_private.note_failed_backup('The disk is full');
select app_private.note_backup_by_hand();
select is(pg_temp.open_after('7 hours'), '{backups_stopped}', 'a late backup alerts, whatever was copied by hand');
select is(pg_temp.open_after('3 days'), '{backups_stopped}', 'with one alert');
select bag_eq($$select person_id, topic from app_public.deliveries where topic like '%backups%'$$,
  $$values (test.id('ada'), 'no_backups'), (test.id('ada'), 'backups_stopped')$$, 'and one mail, to admins');
select test.become('cora');
select is_empty('select from app_public.alerts', 'the alerts are for admins only');
select test.become_owner();
select pg_temp.resolve();
select is(pg_temp.open_after('6 days'), '{}', 'an admin can put it away');
select is(pg_temp.open_after('8 days'), '{backups_stopped}', 'but it comes back in a week');
select app_private.note_backup(now());
select is(pg_temp.open_after('29 hours'), '{}', 'the next backup closes it');
select is(pg_temp.open_after('31 hours'), '{backups_stopped}', 'until nobody even tries for the next');
select app_private.set_backup_plan('none');
select is(pg_temp.open_after('9 days'), '{no_backups}', 'admins hear of it if the settings are lost');
select app_private.set_backup_plan('scheduled');
select is(pg_temp.open_after('0'), '{}', 'and setting them closes that alert');

select app_private.note_backup(now() - interval '3 days');
update app_private.server_state set worker_seen_at = now() - interval '2 days';
select test.become('ada');
select is(app_public.server_status(), (now() - interval '2 days', true, now() - interval '3 days')::app_public.server_status,
  'with no worker to raise an alert, an admin still sees that it and the backups have stopped');
select test.become('cora');
select is(app_public.server_status(), (now() - interval '2 days', false, null)::app_public.server_status,
  'a coordinator sees that no mail goes');
select test.become_owner();
update app_private.server_state set worker_seen_at = null;
select graphile_worker.add_job('deliver', run_at => now() - interval '1 year');
select test.become('ada');
select is((app_public.server_status()).worker_stopped_at, now() - interval '1 year', 'so too if no worker ever ran');
select test.become_owner();
select app_private.note_worker();
select test.become('ada');
select is((app_public.server_status()).worker_stopped_at, null, 'a worker that is heard from ends the warning');
