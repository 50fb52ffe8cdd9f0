select test.cast(test.program_with('{1, tasks, 0}', '{"lessons": [{"ref": "one", "title": "One"}, {"ref": "two", "title": "Two"}]}'));
select test.skip_to(h, 'training'), test.become(h), app_public.complete_lesson(test.task(h, 'training'), 'one') from unnest('{gia, gus}'::text[]) h;
select test.become('ada'), app_public.pause_enrollment(test.enrollment('gus'));
select app_public.publish_workflow(test.program_with('{1, tasks, 0}', '{"lessons": [{"ref": "one", "title": "One"}]}') #> '{workflows, 0}');

select results_eq($$select next_task from app_public.preview_enrollment_moves(test.workflow('guest'))$$, '{survey, survey}'::text[],
  'the preview looks past a training that would have no lesson left');
select app_public.move_enrollments(test.workflow('guest'));
select is(test.statuses('gia'), 'complete complete complete start/participant locked', 'the move completes it');
select app_public.resume_enrollment(test.enrollment('gus'));
select is(test.statuses('gus'), test.statuses('gia'), 'or, if it was locked, its opening does');
select app_public.reopen_task(test.task('gia', 'training'));
select alike(test.statuses('gia'), '% more_information_needed/participant %', 'reopening it still means taking it again');
