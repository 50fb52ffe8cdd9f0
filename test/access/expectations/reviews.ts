import { INVOKER, ownOrStaff, staff, staffOnly } from "../personas.ts";

export const relations = {
  "app_public.reviews": staffOnly,
  "app_public.comments": ownOrStaff,
};

export const functions = {
  "app_public.form_responses_change_requests": INVOKER,
  "app_public.review_form_response": [staff, "test.response('gia'), 'approve'"],
};
