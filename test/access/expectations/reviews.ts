import { anyone, anyStaff, CLOSED, INVOKER, ownOrStaff, staff, staffOnly } from "../personas.ts";

export const relations = {
  "app_public.reviews": staffOnly,
  "app_hidden.review_subjects": staffOnly,
  "app_public.comments": ownOrStaff,
  "app_private.veils": CLOSED,
};

// gia's review is assigned to cora, her coordinator, who had it in the round before.
const review = "test.review('gia')";
const forged = `jsonb_populate_record(null::app_public.reviews, jsonb_build_object('id', ${review}))`;

export const functions = {
  "app_hidden.veiled_people": [anyone, ""],
  "app_public.form_responses_change_requests": INVOKER,
  "app_public.form_responses_reviews": INVOKER,
  "app_public.reviews_response": INVOKER,
  "app_public.reviews_title": INVOKER,
  "app_public.reviews_remark": INVOKER,
  "app_public.reviews_material": [staff, forged],
  "app_public.reviews_sent_back_because": [staff, forged],
  "app_public.reviews_eligible_reviewers": [staff, forged],
  "app_public.review_queue": [anyStaff, ""],
  "app_public.assign_review": [["coordinator", "admin"], `${review}, test.id('carl')`],
  "app_public.unassign_review": [["coordinator", "admin"], review],
  "app_public.decide_review": [["coordinator"], `${review}, 'approve'`],
  "app_public.review_form_response": [["coordinator"], "test.response('gia'), 'approve'"],
};
