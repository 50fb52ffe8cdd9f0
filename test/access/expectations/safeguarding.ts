import { anyone, anyStaff, CLOSED, INVOKER, staff, staffOnly } from "../personas.ts";

export const relations = {
  "app_public.alerts": staffOnly,
  "app_public.safety_records": staffOnly,
  "app_public.legal_holds": { admin: "true" },
  "app_private.form_alerts": CLOSED,
  "app_private.built_in_form_alerts": CLOSED,
  "app_private.alert_kinds": CLOSED,
  "app_private.unfit_reasons": CLOSED,
};

const alert = "test.alert('gwyn', 'concern')";
const record = "test.row_of('app_public.safety_records', 'hank')";
const resolved = `select test.become('cora'), app_public.resolve_alert(${alert}, 'Done')`;
const failed = `select test.become('cora'), app_public.record_check(test.main_task('hank', 'vetting'), 'failed')`;
const forged = (table, id) =>
  `jsonb_populate_record(null::app_public.${table}, jsonb_build_object('id', ${id}))`;

export const functions = {
  "app_hidden.is_mine": INVOKER,
  "app_public.open_alerts": INVOKER,
  "app_public.people_open_alerts": INVOKER,
  "app_public.alerts_title": INVOKER,
  "app_public.alerts_owner": INVOKER,
  "app_public.unfitness_task": INVOKER,
  "app_public.todays_meetings": INVOKER,
  "app_public.overdue_item_person": INVOKER,
  "app_public.overdue_item_task": INVOKER,
  "app_public.concerns_match_id_or_nil": INVOKER,
  "app_public.overdue_items": [anyStaff, ""],
  "app_public.acknowledge_alert": [staff, alert],
  "app_public.resolve_alert": [staff, `${alert}, 'Done'`],
  "app_public.pause_for_safety": [staff, "test.home('hank'), 'Another report'"],
  "app_public.lift_safety_pause": [["admin"], "test.home('hank'), 'Unfounded'", resolved],
  "app_public.grant_exception": [
    ["admin"],
    "test.main_task('hank', 'vetting'), 'A namesake'",
    failed,
  ],
  "app_public.set_legal_hold": [["admin"], "test.id('gia'), true, 'Case 3'"],
  "app_public.edit_safety_record": [
    ["admin"],
    `${record}, 'Reworded'`,
    "delete from app_public.legal_holds",
  ],
  "app_public.unfitness_title": [anyone, "('declined', null, null)"],
  // These give nothing, rather than an error, to those who may not know: see safeguarding.test.ts.
  "app_public.matches_on_hold": [anyone, forged("matches", "test.match('gail')")],
  "app_public.people_unfit_reasons": [anyone, forged("people", "test.id('hank')")],
  "app_public.people_erasure_obstacles": [anyone, forged("people", "test.id('hank')")],
  "app_public.people_records_after_erasure": [
    anyone,
    forged("people", "test.id('gwyn')"),
    resolved,
  ],
  "app_public.alerts_staff_actions": [anyone, forged("alerts", alert)],
  "app_public.safety_records_staff_actions": [
    anyone,
    forged("safety_records", record),
    "delete from app_public.legal_holds",
  ],
};
