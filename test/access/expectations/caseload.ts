import { anyone, INVOKER, staff, staffOnly } from "../personas.ts";

export const relations = {
  "app_public.cases": staffOnly,
  "app_public.notes": staffOnly,
  "app_public.note_revisions": staffOnly,
};

const own = ["coordinator", "admin"];
const note = "test.row_of('app_public.notes', 'gia')";
const workflow = "test.workflow('guest')";

export const functions = {
  "app_hidden.search_words": [anyone, "'Ann'"],
  "app_hidden.typo_pattern": INVOKER,
  "app_public.search_cases": INVOKER,
  "app_public.case_tabs": INVOKER,
  "app_public.cases_stage_title": INVOKER,
  "app_public.cases_is_moving_in": INVOKER,
  "app_public.cases_latest_note": INVOKER,
  "app_public.events_note": INVOKER,
  "app_public.enrollment_move_person": INVOKER,
  "app_public.claim_host": [staff, "test.id('hal')", "select test.add_person('hal', 'host')"],
  "app_public.assign_coordinator": [own, "array[test.id('gia')], test.id('ada')"],
  "app_public.hand_over_caseload": [own, "test.id('cora'), test.id('carl')"],
  "app_public.add_note": [staff, "test.id('gia'), 'Hello'"],
  "app_public.edit_note": [own, `${note}, 'Hello'`],
  "app_public.retract_note": [own, note],
  "app_public.preview_enrollment_moves": [["admin"], workflow],
  "app_public.move_enrollments": [["admin"], workflow],
};
