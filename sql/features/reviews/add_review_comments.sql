-- A reviewer asks for changes only to questions of their own sections whose answers they can read.
create function app_private.add_review_comments(
  review app_public.reviews, comment text, changes app_public.change_request[]
) returns void
language plpgsql volatile as $$
declare
  v_subject app_hidden.review_subjects := app_private.subject_of(review.id);
  v_material app_public.review_material;
  v_question app_private.form_questions;
  v_change app_public.change_request;
begin
  if cardinality(changes) > 0 then
    v_material := app_public.reviews_material(review);
  end if;
  if app_private.clean_text(comment, 'comment') is not null then
    insert into app_public.comments (provider_id, person_id, task_id, response_id, review_id, released, text)
    values (review.provider_id, v_subject.person_id, v_subject.task_id, v_subject.response_id, review.id, false,
      app_private.clean_text(comment, 'comment'));
  end if;

  foreach v_change in array coalesce(changes, '{}') loop
    v_question := (
      select a.question from app_private.answer_paths(review.form_id, v_material.answers) a
      where a.path = v_change.path limit 1);
    if v_question.ref is null or v_question.section_ref <> all (review.sections)
      or v_question.ref = any (v_material.withheld_fields || app_private.kept_out_of_review(review.form_id))
    then
      perform app_hidden.fail('INVALID_INPUT',
        format('Your part of the response has no question at "%s".', v_change.path));
    end if;
    insert into app_public.comments (
      provider_id, person_id, task_id, response_id, review_id, released, text, path, restricted)
    values (review.provider_id, v_subject.person_id, v_subject.task_id, v_subject.response_id, review.id, false,
      app_private.required_text(v_change.comment, 'comment of a change'), v_change.path, v_question.restricted);
  end loop;
end;
$$;
