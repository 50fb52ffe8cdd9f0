create function test.with_areas(areas text) returns jsonb language sql as $$
  select format('{"code": "guest-application", "title": "Apply", "lists": {"areas": [{"value": "a", "label": "%s"}]},
    "sections": [{"ref": "main", "title": "Main", "fields": [
      {"ref": "areas", "type": "choice", "title": "Areas", "list": "areas"}]}]}', areas)::jsonb $$;
create function test.to_do() returns text language sql as $$
  select coalesce(string_agg(i.step::text, ' ' order by i.step), '') from unnest((app_public.checklist()).items) i
  where not i.is_done $$;
create function test.send_test(to_folder boolean) returns void language sql security definer as $$
  select app_private.finish_delivery((app_public.send_test_message()).id, written_to_folder => to_folder) $$;
grant execute on all functions in schema test to hosthome_api;
select test.cast();
select app_private.create_provider('new', 'New', 'a@example.org', jsonb_build_object('forms', array[test.with_areas('North')]));
select app_private.activate_person(id) from app_public.people where email = 'a@example.org';
insert into test.people select 'a', id, (app_private.start_session(id)).token from app_public.people where email = 'a@example.org';

select test.become('a');
select is(test.to_do(), 'own_name look contact areas test_mail colleagues public_link', 'a new provider has every step to do');
select ok(app_public.starts_at_checklist(), 'and its admin starts there');
select app_public.update_profile(name => 'Alex Madeup'), app_public.set_look('#123'), app_public.update_provider(phone => '2025550100');
select app_public.publish_form(test.with_areas('North') || '{"title": "Apply now"}'), test.send_test(true);
select app_public.revoke_invitation((app_public.invite('bo@example.org', 'Bo', 'coordinator')).id);
select is(test.to_do(), 'contact areas test_mail colleagues public_link',
  'a phone alone, another change to the form, mail in a folder and a revoked invitation do not count');
select test.fails($$select app_public.update_checklist('contact')$$, 'INVALID_INPUT', 'the crisis line cannot be ticked off');
select app_public.update_provider(crisis_line => '988'), app_public.publish_form(test.with_areas('Old Town')), test.send_test(false);
select app_public.invite('cy@example.org', 'Cy', 'coordinator');
select is(test.to_do(), 'public_link', 'steps follow from the facts');
select app_public.update_checklist('public_link');
select ok(not app_public.starts_at_checklist(), 'with the last one ticked, they start at Today');
select app_public.update_checklist(untick => 'public_link');
select is(test.to_do(), 'public_link', 'a tick can be taken back');
select app_public.update_checklist(is_put_away => true);
select ok(not app_public.starts_at_checklist(), 'the list can be put away');

select test.become('cora');
select ok(not app_public.starts_at_checklist(), 'a coordinator never starts there');
select test.become('ada');
select is(test.to_do(), 'look contact test_mail public_link', 'another provider has its own list, with no areas if it has none');
select ok(app_public.starts_at_checklist(), 'which is still open');
select test.become_owner();
select app_private.add_alert('sending_blocked', 'urgent', test.id('gia'), 'made up', title => '"Made up"');
select test.become('ada');
select ok(not app_public.starts_at_checklist(), 'an urgent alert comes first');
