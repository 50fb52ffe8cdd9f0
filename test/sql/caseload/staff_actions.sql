select test.cast(test.matching_program());
select test.ready('gus', 'guest'), test.ready('hana', 'host');
select test.reach('gus', 'hana', 'confirmed');
select test.become_owner();
-- The matching programme has no review, so gia gets a workflow that does.
select test.become('ada');
select app_public.publish_workflow(jsonb_set(definition, '{groups, 0, tasks, 0, review}', '[{"title": "Screening"}]'))
from app_public.workflows where id = test.workflow('guest');
select app_public.withdraw_enrollment(test.enrollment('gia'));
select app_public.enroll_person(test.id('gia'));
select test.submit('gia', answers => '{"nickname": "Gia", "surname": "Made-up"}');
select test.become_owner();

-- Whether a call would succeed and record something. Whatever it did is undone.
create function test.takes_effect(call text) returns boolean language plpgsql as $$
declare
  v_before bigint := (select count(*) from app_public.events);
  v_changed boolean;
begin
  execute 'select app_public.' || call;
  v_changed := (select count(*) from app_public.events) > v_before;
  raise sqlstate 'UNDO0';
exception when others then
  return coalesce(v_changed, false);
end;
$$;

-- The actions that are offered and do nothing, or that work and are not offered.
create function test.wrong_offers() returns setof text language sql as $$
  with rows (id, offered, calls) as (
    select t.id, array(select app_public.tasks_staff_actions(t))::text[],
      array['complete_task(%L)', 'waive_task(%L, ''Why'')', 'reopen_task(%L)', 'record_check(%L, ''passed'', evidence => ''New'')']
    from app_public.tasks t where t.person_id in (test.id('gia'), test.id('hana')) and t.enrollment_id is not null
    union all
    select e.id, array(select app_public.enrollments_staff_actions(e))::text[],
      array['pause_enrollment(%L)', 'resume_enrollment(%L)', 'decline_enrollment(%L)', 'withdraw_enrollment(%L)']
    from app_public.enrollments e where e.person_id = test.id('gia')
    union all
    select r.id, array(select app_public.reviews_staff_actions(r))::text[], array['decide_review(%L, ''approve'')', 'unassign_review(%L)']
    from app_public.reviews r
    union all
    select m.id, app_public.matches_actions(m)::text[],
      array['cancel_match(%L)', 'start_stay(%L)', 'extend_stay(%L, ''2999-01-01'')', 'end_stay(%L, ''other'', ''other'')',
        'edit_agreement(%L, ''2999-01-01'', ''2999-01-02'')']
    from app_public.matches m
  )
  select format(call, r.id) from rows r, unnest(r.calls) call
  where (split_part(call, '(', 1) = any (r.offered)) <> test.takes_effect(format(call, r.id));
$$;
grant execute on function test.takes_effect, test.wrong_offers to hosthome_api;

select test.become('cora');
select ok(test.takes_effect(format('pause_enrollment(%L)', test.enrollment('gia'))), 'the probe sees a call that works');
select is_empty('select test.wrong_offers()', 'staff are offered just what works, during a review and before a signature');

select app_public.pause_enrollment(test.enrollment('gia'));
select test.reach('gus', 'hana', 'staying');
select test.become('cora');
select is_empty('select test.wrong_offers()', 'and during a pause and a stay');

-- Which fields offer anything, given rows that the caller need not be able to read.
select app_public.add_note(test.id('gia'), 'Rang'), test.become_owner();
create table test.rows as select
  (select t from app_public.tasks t where t.id = test.task('gia')) as task,
  (select e from app_public.enrollments e where e.id = test.enrollment('gia')) as enrollment,
  (select p from app_public.people p where p.id = test.id('gia')) as person,
  (select n from app_public.notes n) as note,
  (select r from app_public.reviews r where r.id = test.review('gia')) as review;
grant select on test.rows to hosthome_api;
create function test.offering() returns integer language sql as $$
  select count(*)::integer from test.rows r, unnest(array[
    exists (select from app_public.tasks_staff_actions(r.task)), exists (select from app_public.enrollments_staff_actions(r.enrollment)),
    exists (select from app_public.people_staff_actions(r.person)), exists (select from app_public.notes_staff_actions(r.note)),
    exists (select from app_public.reviews_staff_actions(r.review))
  ]) offers where offers;
$$;
grant execute on function test.offering to hosthome_api;

select test.become('cora');
select is(test.offering(), 5, 'their coordinator is offered something on every row');
select test.become('gia');
select is(test.offering(), 0, 'a guest is offered nothing');
select test.become('sam');
select is(test.offering(), 0, 'nor is another provider''s admin');
select set_config('hosthome.token', '', true);
select is(test.offering(), 0, 'nor anyone signed out');
