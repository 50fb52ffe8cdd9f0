import { anyAdmin, anyone, CLOSED, INVOKER, ownOrStaff, staff, staffOnly } from "../personas.ts";

// No persona is in one of the world's matches. What the two sides read is in matching.test.ts.
export const relations = {
  "app_public.match_rule_sets": staffOnly,
  "app_public.homes": ownOrStaff,
  "app_public.favorites": {
    participant: "r.person_id = ME",
    staff: "ME = test.id('cora')",
    admin: "true",
  },
  "app_public.matches": staffOnly,
  "app_public.rule_overrides": staffOnly,
  "app_public.agreements": staffOnly,
  "app_public.agreement_signatures": staffOnly,
  "app_public.stays": staffOnly,
  "app_public.stay_exits": staffOnly,
  "app_public.concerns": ownOrStaff,
  "app_private.match_rules": CLOSED,
  "app_private.match_profiles": CLOSED,
};

// For the calls, the personas gus and hana start again on the matching programme.
const ready = `
  select app_private.publish_workflow_version(test.provider(), w) from jsonb_array_elements(test.matching_program() -> 'workflows') w;
  select test.become('cora'); select app_public.withdraw_enrollment(test.enrollment('gus'));
  select app_public.enroll_person(test.id('gus')), app_public.enroll_person(test.id('hana'));
  select test.ready('gus', 'guest'), test.ready('hana', 'host')`;
const at = (status) => `${ready}; select test.reach('gus', 'hana', '${status}')`;
const match = "test.match('gus')";
const home = "test.home('hana')";
const sides = ["otherGuest", "host"];
const forged = (table, id) =>
  `jsonb_populate_record(null::app_public.${table}, jsonb_build_object('id', ${id}))`;
const dated = `${at("confirmed")}; select app_public.edit_agreement(${match}, test.today(), test.today())`;
// The other guest is still onboarding, and so is told TASK_LOCKED of their own matching.
const alone = `${ready}; update app_private.sessions set expires_at = now() where person_id = test.id('gia')`;

export const functions = {
  "app_public.candidate_form": INVOKER,
  "app_public.shared_profile_form": INVOKER,
  "app_public.agreements_title": INVOKER,
  "app_public.agreements_terms": INVOKER,
  "app_public.publish_match_rules": [anyAdmin, "test.matching_program() -> 'matching'"],
  "app_public.homes_is_offered": [anyone, forged("homes", home), ready],
  "app_public.homes_can_resume": [anyone, forged("homes", home), ready],
  "app_public.update_home": [["host", ...staff], `${home}, 2`, ready],
  "app_public.set_home_dates": [["host", ...staff], home, ready],
  "app_public.candidates": [["otherGuest", ...staff], "test.id('gus')", ready],
  "app_public.set_favorite": [["otherGuest"], `${home}, true`, alone],
  "app_public.choose_host": [["otherGuest"], home, alone],
  "app_public.explain_match": [staff, "test.id('gus'), test.id('hana')", ready],
  "app_public.rule_costs": [staff, "test.id('gus')", ready],
  "app_public.propose_match": [["coordinator", "admin"], "test.id('gus'), test.id('hana')", ready],
  "app_public.matches_counterpart": [[...sides, ...staff], forged("matches", match), at("chosen")],
  "app_public.matches_actions": [[...sides, ...staff], forged("matches", match), at("chosen")],
  "app_public.matches_assisted_actions": [
    staff,
    `${forged("matches", match)}, 'host'`,
    at("chosen"),
  ],
  "app_public.check_match_rules": [anyAdmin, "'{}'"],
  "app_public.accept_match": [sides, match, at("chosen")],
  "app_public.candidate_home": INVOKER,
  "app_public.cancel_match": [[...sides, ...staff], match, at("chosen")],
  "app_public.confirm_match": [sides, match, at("confirmed")],
  "app_public.edit_agreement": [
    [...sides, ...staff],
    `${match}, test.today(), test.today()`,
    at("confirmed"),
  ],
  "app_public.sign_agreement": [
    [...sides, "coordinator", "admin"],
    `${match}, test.own_name(), 2`,
    dated,
  ],
  "app_public.start_stay": [staff, match, at("agreed")],
  "app_public.extend_stay": [staff, `${match}, test.today() + 200`, at("staying")],
  "app_public.end_stay": [staff, `${match}, 'other', 'unknown'`, at("staying")],
  "app_public.restart_matching": [["otherGuest", ...staff], "test.id('gus')", at("ended")],
  "app_public.raise_concern": [sides, `${match}, 'Help'`, at("staying")],
  "app_public.resolve_concern": [staff, "test.row_of('app_public.concerns', 'gwyn'), 'Done'"],
};
