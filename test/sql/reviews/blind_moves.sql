select test.cast();
create function pg_temp.move(handle text, levels jsonb) returns void language sql as $$
  select test.become('ada'), app_public.publish_workflow(test.program_with('{0, tasks, 0}', jsonb_build_object('review', levels)) #> '{workflows, 0}');
  select app_public.move_enrollments(test.workflow('guest'), array[test.enrollment(handle)]), test.become('carl');
$$;
grant execute on function pg_temp.move to hosthome_api;

select pg_temp.move('gia', '[{"title": "One", "blind": true}]');
select is_empty($$select from app_public.people where id = test.id('gia')$$, 'a move to a blind level hides someone whose task is open');
select pg_temp.move('gia', '[{"title": "One", "reviewers": ["carl@example.org"]}]');
select test.submit('gia');
select is(test.queue('carl'), array[test.review('gia')], 'a move away from it lets the named reviewer see them');

select pg_temp.move('gus', '[{"title": "One", "blind": true}, {"title": "Two", "blind": true}]');
select test.submit('gus'), pg_temp.move('gus', '[{"title": "One"}, {"title": "Two"}]');
select is_empty($$select from app_public.people where id = test.id('gus')$$, 'a blind review under way stays blind');
select test.decide('carl', 'gus', 'approve');
select isnt_empty($$select from app_public.people where id = test.id('gus')$$, 'and the next level is as the newer workflow says');
