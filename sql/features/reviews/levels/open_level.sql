-- Opens a level of a task's review on its top response or, past the last level, completes the task.
create function app_private.open_level(task app_public.tasks, level integer) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_definition jsonb := app_private.task_definition(task);
  v_response app_public.form_responses;
  v_review app_public.reviews;
  v_round integer;
  v_alias text;
begin
  if v_definition -> 'review' -> (level - 1) is null then
    perform app_private.transition_task(task.id, 'task_completed');
    return;
  end if;
  perform app_private.draw_veils(task, level);

  v_response := app_private.top_response(task.id);
  select coalesce(max(r.round), 0) + 1,
    coalesce(min(r.alias), upper(encode(app_private.random_bytes(3), 'hex')))
  into v_round, v_alias from app_private.task_reviews(task.id) r;

  for v_review in
    insert into app_public.reviews (
      provider_id, form_id, round, level, part, texts, sections, named_reviewers, self_assign, blind, alias)
    select task.provider_id, v_response.form_id, v_round, level, p.part, jsonb_build_object('title', p.title),
      app_private.part_sections(v_response.form_id, v_definition, level, p.part), p.named_reviewers, p.self_assign,
      p.blind, v_alias
    from app_private.review_parts(v_definition) p where p.level = level
    returning *
  loop
    insert into app_hidden.review_subjects (review_id, provider_id, person_id, task_id, response_id)
    values (v_review.id, task.provider_id, task.person_id, task.id, v_response.id);
    perform app_private.hand_out(v_review, task);
  end loop;
end;
$$;

-- The last part also gets any section that no part lists, such as one that a later form version added.
create function app_private.part_sections(form_id uuid, task jsonb, level integer, part integer) returns text[]
language plpgsql stable as $$
#variable_conflict use_variable
begin
  if not task -> 'review' -> (level - 1) ? 'split' then
    return (app_private.plan_of(form_id)).sections;
  end if;
  return array(
    with parts as (select * from app_private.review_parts(task) p where p.level = level)
    select s.ref from unnest((app_private.plan_of(form_id)).sections) s (ref)
    where part = coalesce(
      (select p.part from parts p where p.sections ? s.ref), (select p.part from parts p where p.is_last)));
end;
$$;
