select test.cast();
select test.add_person(handle, 'admin') from unnest('{gone, demoted, earlier}'::text[]) handle;
create temporary table links (name text, token text);
grant all on links to hosthome_api;

create function pg_temp.invite(inviter text, name text, role app_public.role) returns void language sql as $$
  select test.become(inviter), app_public.invite(name || '@example.org', name, role);
  insert into links values (name, test.mailed_token(name || '@example.org'));
$$;
create function pg_temp.can_join(name text) returns boolean language sql as $$
  select test.become('nobody');
  select (app_public.accept_invitation(l.token, 'a long password')).token is not null from links l where l.name = $1;
$$;
create function pg_temp.person(name text) returns uuid language sql security definer
as $$ select p.id from app_public.people p where p.email = $1 || '@example.org' $$;
grant execute on function pg_temp.invite, pg_temp.can_join, pg_temp.person to hosthome_api;

select pg_temp.invite('gone', 'al', 'admin'), pg_temp.invite('gone', 'bea', 'coordinator'), pg_temp.invite('gone', 'cy', 'guest'),
  pg_temp.invite('demoted', 'di', 'admin'), pg_temp.invite('demoted', 'ed', 'coordinator'),
  pg_temp.invite('earlier', 'flo', 'admin'), pg_temp.invite('ada', 'gil', 'admin');
select test.become('ada');
select app_public.assign_coordinator(array[pg_temp.person('cy')], test.id('cora'));
select app_public.deactivate_person(test.id('gone')), app_public.change_staff_role(test.id('demoted'), 'coordinator');
select test.become_owner();
update app_public.people set status = 'deactivated' where id = test.id('earlier');

select test.become('cora');
select results_eq($$
  select p.name, app_public.invitations_status(i)::text from app_public.invitations i join app_public.people p on p.id = i.person_id
  where p.name in ('al', 'cy', 'di', 'flo', 'gil') order by 1$$,
  $$values ('al', 'revoked'), ('cy', 'open'), ('di', 'revoked'), ('flo', 'revoked'), ('gil', 'open')$$,
  'staff see which invitations have ended');
select ok(not pg_temp.can_join('al'), 'a deactivated admin''s invitation to staff gives no session');
select ok(not pg_temp.can_join('di'), 'nor does a demoted admin''s');
select ok(not pg_temp.can_join('flo'), 'nor one whose sender was deactivated without any invitation being touched');
select ok(pg_temp.can_join('cy'), 'a guest''s invitation still works');
select ok(pg_temp.can_join('gil'), 'and so does another admin''s');

select test.become('ada');
select app_public.reactivate_person(test.id('gone')), app_public.change_staff_role(test.id('demoted'), 'admin');
select ok(not pg_temp.can_join('bea') and not pg_temp.can_join('ed'), 'an admin''s return revives no invitation');

select test.become('ada'), test.clear_mail(), app_public.resend_invitation(pg_temp.person('al'));
update links set token = test.mailed_token('al@example.org') where name = 'al';
select ok(pg_temp.can_join('al'), 'another admin can resend it at once');
select test.become('ada'), app_public.invite('di@example.org', 'di', 'admin');
update links set token = test.mailed_token('di@example.org') where name = 'di';
select ok(pg_temp.can_join('di'), 'or invite the person again');
