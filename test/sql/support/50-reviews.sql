-- The pending review of a person's application.
create function test.review(handle text, part integer default 1) returns uuid language sql stable security definer as $$
  select r.id from app_private.task_reviews(test.task(handle)) r where r.status = 'pending' and r.part = review.part;
$$;

-- A signed-in guest of cora's, on a workflow whose application has these levels.
create function test.add_applicant(handle text, levels jsonb) returns void language sql security definer as $$
  select app_private.publish_workflow_version(test.provider(), jsonb_set(test.program() #> '{workflows, 0}', '{groups, 0, tasks, 0, review}', levels));
  select test.add_person(handle, 'guest', 'cora');
$$;

create function test.decide(
  reviewer text, handle text, decision app_public.review_decision, part integer default 1,
  changes app_public.change_request[] default null, remark text default null
) returns void language sql as $$
  select test.become(reviewer);
  select app_public.decide_review(test.review(handle, part), decision, null, changes, remark);
$$;

create function test.queue(reviewer text) returns uuid[] language sql as $$
  select test.become(reviewer);
  select array(select id from app_public.review_queue());
$$;
