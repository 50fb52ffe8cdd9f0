select test.cast(test.matching_program());
select test.ready('gia', 'guest'), test.ready('hana', 'host'), test.ready('hugo', 'host');

create function test.actions(handle text) returns text language sql as $$
  select test.become(handle);
  select array_to_string(app_public.matches_actions(m), ' ') from app_public.matches m where m.id = test.match('gia');
$$;
grant execute on function test.actions to public;

select test.become('gia'), app_public.set_favorite(test.home('hugo'), true);
select results_eq('select home_id from app_public.candidates(only_favorites => true)', $$values (test.home('hugo'))$$,
  'a guest can list their favourites alone');

select test.become('cora'), app_public.propose_match(test.id('gia'), test.id('hana'));
select is(test.actions('gia'), 'accept cancel_match raise_concern', 'a proposal is the guest''s to answer');
select app_public.accept_match(test.match('gia'));
select is(test.actions('gia'), 'cancel_match raise_concern', 'a guest who said yes can only wait or back out');
select is(test.actions('hana'), 'accept cancel_match raise_concern', 'the host answers next');
select app_public.accept_match(test.match('gia'));
select is(test.actions('hana'), 'cancel_match raise_concern', 'nobody confirms before the meeting');

select test.become('cora'), app_public.complete_task(test.match_task(test.match('gia'), 'gia', 'meet'));
select is(test.actions('gia'), 'confirm cancel_match raise_concern', 'after it they can');
select app_public.confirm_match(test.match('gia'));
select is(test.actions('gia'), 'cancel_match raise_concern', 'but only once');
select test.become('hana'), app_public.confirm_match(test.match('gia'));
select is(test.actions('gia'), 'edit_agreement cancel_match raise_concern', 'an agreement without dates cannot be signed');
select app_public.edit_agreement(test.match('gia'), test.today(), test.today() + 90);
select app_public.sign_agreement(test.match('gia'), 'Gia', 2);
select is(test.actions('gia'), 'edit_agreement cancel_match raise_concern', 'a side signs once');
select is(test.actions('hana'), 'edit_agreement sign_agreement cancel_match raise_concern', 'the other side still can');
select is(test.actions('cora'), 'edit_agreement sign_agreement cancel_match', 'and so can their coordinator');

select test.reach('gia', 'hana', 'agreed');
select is(test.actions('cora'), 'edit_agreement cancel_match start_stay', 'staff start the stay');
select test.reach('gia', 'hana', 'staying');
select is(test.actions('gia'), 'raise_concern', 'nobody backs out of a stay');
select is(test.actions('cora'), 'extend_stay end_stay', 'staff extend or end it');
select test.reach('gia', 'hana', 'ended');
select is(test.actions('hana'), 'raise_concern', 'a host is back at matching without asking');
select is(test.actions('gia'), 'raise_concern restart_matching', 'a guest asks to return to matching');
select app_public.restart_matching(test.id('gia'));
select is(test.actions('gia'), 'raise_concern', 'and then has no need to');
