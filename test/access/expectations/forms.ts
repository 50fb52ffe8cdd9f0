import {
  anyAdmin,
  CLOSED,
  INVOKER,
  anyone,
  anyStaff,
  signedIn,
  staff,
  staffOnly,
} from "../personas.ts";

const published = "r.published_at is not null";

export const relations = {
  "app_public.forms": { participant: published, staff: published, admin: "true" },
  "app_public.form_responses": {
    participant: "r.person_id = ME",
    staff: "r.submitted_at is not null",
  },
  "app_public.signatures": { participant: "r.signer_id = ME", staff: "true", secret: ["salt"] },
  "app_hidden.protected_answers": {
    participant: "r.response_id in (select id from app_public.form_responses where person_id = ME)",
    staff: `r.protection = 'restricted' and ME = test.id('cora')`,
    admin: "r.protection = 'restricted'",
  },
  "app_public.reporting_columns": staffOnly,
  "app_private.form_questions": CLOSED,
  "app_private.pending_bindings": CLOSED,
  "app_private.binding_targets": CLOSED,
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
  "app_public.forms_localized_definition": INVOKER,
  "app_public.form_responses_readable_answers": INVOKER,
  "app_public.form_responses_readable_visible_fields": INVOKER,
  "app_public.form_responses_masked_answers": INVOKER,
  "app_hidden.masked_ssn": INVOKER,
  "app_public.form_responses_withheld_fields": INVOKER,
  "app_public.form_responses_percent_complete": INVOKER,
  "app_hidden.is_entrusted_with": [anyone, "test.id('gia')"],
  "app_public.localize_form": [signedIn, "test.program() #> '{forms, 0}'"],
  "app_public.check_form": [anyAdmin, "'{}'"],
  "app_public.preview_form": [anyStaff, "test.program() #> '{forms, 0}'"],
  "app_public.compare_forms": [staff, "test.form('intake'), to_definition => '{}'"],
  "app_public.draft_form": [["admin"], "test.form('intake')"],
  "app_public.edit_form_draft": [["admin"], `test.form('unfinished'), '{"code": "unfinished"}'`],
  "app_public.publish_form_draft": [["admin"], "test.form('intake')"],
  "app_public.discard_form_draft": [["admin"], "test.form('unfinished')"],
  "app_public.disable_form": [
    ["admin"],
    "test.form('spare')",
    `select app_private.publish_form_version(test.provider(), test.program() #> '{forms, 1}' || '{"code": "spare"}')`,
  ],
  "app_public.verify_signature": [["host", ...staff], "test.signature('hana')"],
  "app_public.reveal_ssn": [["coordinator", "admin"], "test.response('hana'), 'ssn'"],
  "app_public.clone_form": [staff, "test.task('hana')"],
};
