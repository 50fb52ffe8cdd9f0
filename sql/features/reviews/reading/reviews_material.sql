-- The questions that a reviewer is not even told of.
create function app_private.kept_out_of_review(form_id uuid) returns text[]
language sql stable as $$
  select array(
    select q.ref from app_private.form_questions q
    where q.form_id = kept_out_of_review.form_id and app_private.is_for_reports(q));
$$;

-- A submission as this staff member may read it for a review. Row security cannot do this part,
-- because a blind reviewer may not see the response's row at all.
create function app_private.answers_for_review(response app_public.form_responses, withheld text[]) returns jsonb
language sql stable as $$
  select app_private.without_fields(
    response.form_id, app_private.mask_ssns(response.form_id, app_private.whole_answers(response)), withheld)
  where response.id is not null;
$$;

create function app_private.withheld_from(staff app_public.people, response app_public.form_responses) returns text[]
language sql stable as $$
  select case when app_private.is_veiled(staff, response.person_id) then app_private.hidden_when_blind(response.form_id)
    else array(
      select q.ref from app_private.form_questions q
      where q.form_id = response.form_id and q.restricted and not app_hidden.is_entrusted_with(response.person_id)
      order by q.position)
  end;
$$;

create function app_public.reviews_material(review app_public.reviews) returns app_public.review_material
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_subject app_hidden.review_subjects := app_private.find_review_subject(v_caller, review.id);
  v_response app_public.form_responses;
  v_below app_public.form_responses;
  v_left_out text[];
  v app_public.review_material;
begin
  select * into v_response from app_public.form_responses f where f.id = v_subject.response_id;
  select * into v_below from app_public.form_responses f
  where f.task_id = v_response.task_id and f.position = v_response.position - 1;

  v_left_out := app_private.kept_out_of_review(v_response.form_id);
  v.withheld_fields := array(
    select f from unnest(app_private.withheld_from(v_caller, v_response)) f where f <> all (v_left_out));
  v_left_out := v_left_out || v.withheld_fields;
  v.answers := app_private.answers_for_review(v_response, v_left_out);
  v.visible_fields := array(
    select f from unnest(app_public.form_responses_readable_visible_fields(v_response)) f where f <> all (v_left_out));
  -- What either version withholds is withheld from the earlier answers.
  v.previous_answers := app_private.answers_for_review(v_below,
    v_left_out || app_private.kept_out_of_review(v_below.form_id) || app_private.withheld_from(v_caller, v_below));
  v.changed_fields := array(
    select k from jsonb_object_keys(v.answers || v.previous_answers) k
    where v.answers -> k is distinct from v.previous_answers -> k);
  -- Only their own: another's words could name the applicant, or quote a restricted answer.
  v.earlier_comments := array(
    select (c.path, c.text)::app_public.change_request
    from app_public.comments c join app_public.reviews r on r.id = c.review_id
    where c.response_id = v_below.id and r.reviewer_id = v_caller.id order by c.created_at);
  return v;
end;
$$;

comment on function app_public.reviews_material is
$$@notNull
What there is to review, as far as the caller may read it.$$;
grant execute on function app_public.reviews_material to hosthome_api;
