import { anyAdmin, anyone, INVOKER, staff, staffOnly } from "../personas.ts";

const incident = "(test.incident('ines')).id";
const followUp = "test.follow_up('ines')";

export const relations = {
  "app_public.incidents": staffOnly,
  "app_public.follow_ups": staffOnly,
};

export const functions = {
  "app_public.record_incident": [staff, "test.id('ines'), 'A row', true"],
  "app_public.escalate_incident": [staff, incident],
  "app_public.add_follow_up": [staff, `${incident}, 'Visit', current_date + 7`],
  "app_public.change_follow_up": [staff, `${followUp}, current_date + 9`],
  "app_public.complete_follow_up": [staff, `${followUp}, 'Rang'`],
  "app_public.set_incident_form": [anyAdmin, "null"],
  "app_public.people_incidents": INVOKER,
  "app_public.overdue_item_follow_up": INVOKER,
  "app_hidden.veiled_reports": [anyone, ""],
};
