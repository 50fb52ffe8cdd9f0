select test.cast(test.matching_program());
select test.ready('hana', 'host'), test.become('gus');
select app_public.save_form_response(test.task('gus'), '{"nickname": "Gus"}'), test.list_cases(), test.become_owner();
update app_public.form_responses set updated_at = now() + interval '6 months' where status = 'draft';

select is_empty($$select app_private.people_past_retention(now() + interval '100 years')$$, 'without a period everyone is kept');
select test.become('ada');
select test.fails('select app_public.set_retention(0)', 'INVALID_INPUT', 'a period is at least six months');
select app_public.set_retention(12), test.become_owner();
select is_empty($$select app_private.people_past_retention(now() + interval '11 months')$$, 'nobody goes early');

select app_private.erase_if_past_retention(p.id, now() + interval '13 months') from test.people p;
select bag_eq($$select name from app_public.people where role in ('guest', 'host')$$, array['Erased', 'Gus', 'Hana', 'Sol'],
  'the inactive are erased, but not someone who saved since, a host on offer, or another provider''s');
