select test.cast(test.program_asking('[
  {"ref": "group", "type": "choice", "title": "Group", "allowOther": true, "choices": [
    {"value": "a", "label": "A"}, {"value": "b", "label": "B"}, {"value": "c", "label": "C"}, {"value": "d", "label": "D"}]},
  {"ref": "secret", "type": "yes_no", "title": "Secret", "restricted": true},
  {"ref": "story", "type": "long_text", "title": "Story"}]'));

create function pg_temp.decide(value text, approved integer, declined integer) returns void language plpgsql as $$
declare
  v_handle text;
begin
  for i in 1..approved + declined loop
    v_handle := 'p' || replace(gen_random_uuid()::text, '-', '');
    perform test.add_person(v_handle, 'guest', 'cora');
    perform test.submit(v_handle, answers => jsonb_build_object('group', value));
    perform test.decide('cora', v_handle, case when i <= approved then 'approve' else 'decline' end::app_public.review_decision);
  end loop;
end;
$$;
create function pg_temp.report() returns text language sql as $$
  select string_agg(format('%s %s', value, case when suppressed then '?' else approved || '/' || decided end), ', ')
  from unnest(app_public.equity_report('intake', 'group')) where value not in ('$other', '$unanswered');
$$;
grant execute on function pg_temp.decide, pg_temp.report to hosthome_api;

select pg_temp.decide('a', 3, 1);
select is(pg_temp.report(), 'a ?, b ?, c ?, d ?, $total ?', 'fewer than five show nothing');
select pg_temp.decide('a', 5, 1), pg_temp.decide('b', 3, 3), test.submit('gia', answers => '{"group": "a"}'), test.become('cora');
select is(pg_temp.report(), 'a 8/10, b 3/6, c 0/0, d 0/0, $total 11/16', 'groups of five or more show, without the undecided');
select is((select approval_rate from unnest(app_public.equity_report('intake', 'group')) where value = 'a'), 0.8::float8, 'with their rate');

select pg_temp.decide('c', 2, 0);
select is(pg_temp.report(), 'a 8/10, b ?, c ?, d ?, $total 13/18', 'one small group takes the next with it, or the total would give it away');
select pg_temp.decide('d', 3, 0);
select is(pg_temp.report(), 'a 8/10, b ?, c ?, d ?, $total 16/21', 'as do two whose outcomes are all alike');
select pg_temp.decide('Something I typed', 0, 1);
select is(pg_temp.report(), 'a 8/10, b 3/6, c ?, d ?, $total 16/22', 'small groups that hide each other are enough');
select is_empty($$select from unnest(app_public.equity_report('intake', 'group')) r
  where r::text ~ 'typed' or (suppressed and num_nonnulls(decided, approved, approval_rate, (median_wait).seconds) > 0)$$,
  'a suppressed row has no figure, and no row has typed words');

select test.become_owner();
update app_public.tasks set completed_at = now() + interval '36 hours' where status = 'complete';
select test.become('cora');
select is((select (median_wait).iso from unnest(app_public.equity_report('intake', 'group')) where value = 'a'), 'P1DT12H',
  'the wait runs from first submission to decision');
select test.fails($$select app_public.equity_report('intake', 'secret')$$, 'FORBIDDEN', 'a restricted field is for admins');
select test.fails($$select app_public.equity_report('intake', 'story')$$, 'INVALID_INPUT', 'free text has no groups');
