import { anyAdmin, CLOSED, INVOKER, staff } from "../personas.ts";

const published = "r.published_at is not null";

export const relations = {
  "app_public.forms": { participant: published, staff: published, admin: "true" },
  "app_public.form_responses": {
    participant: "r.person_id = ME",
    staff: "r.submitted_at is not null",
  },
  "app_public.signatures": { participant: "r.signer_id = ME", staff: "true", secret: ["salt"] },
  "app_private.form_plans": CLOSED,
  "app_private.comparison_kinds": CLOSED,
  "app_private.country_formats": CLOSED,
  "app_private.field_types": CLOSED,
  "app_private.problem_texts": CLOSED,
};

export const functions = {
  "app_public.forms_title": INVOKER,
  "app_public.tasks_form": INVOKER,
  "app_public.tasks_response": INVOKER,
  "app_public.tasks_responses": INVOKER,
  "app_public.publish_form": [anyAdmin, "test.program() #> '{forms, 0}'"],
  "app_public.save_form_response": [["otherGuest"], "test.task('gus'), '{}'"],
  "app_public.submit_form_response": [["guest"], "test.task('gia')"],
  "app_public.clone_form": [staff, "test.task('hana')"],
};
