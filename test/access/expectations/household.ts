import { anyone, CLOSED, INVOKER, ownOrStaff, staff } from "../personas.ts";

export const relations = {
  "app_public.household_members": {
    participant: "r.person_id = ME",
    staff:
      "r.birth_date is null or r.person_id in (select id from app_public.people where coordinator_id = ME)",
    admin: "true",
  },
  "app_public.address_changes": ownOrStaff,
  "app_private.household_changes": CLOSED,
};

const hostAndStaff = ["host", ...staff];
const adult = "test.world_member('hana')";
const forged = (table, id) =>
  `jsonb_populate_record(null::app_public.${table}, jsonb_build_object('id', ${id}))`;

export const functions = {
  "app_public.unfitness_member": INVOKER,
  "app_public.people_household": INVOKER,
  "app_public.people_reported_address": INVOKER,
  "app_public.household_members_is_adult": INVOKER,
  "app_public.add_household_member": [hostAndStaff, "'Made Up', person_id => test.id('hana')"],
  "app_public.remove_household_member": [hostAndStaff, `${adult}, 'Moved away'`],
  "app_public.ask_member_consent": [hostAndStaff, `${adult}, 'adult@example.org'`],
  "app_public.report_address": [
    hostAndStaff,
    `'{"line1": "2 Made-up Road", "city": "Town"}', test.id('hana')`,
  ],
  // These give nothing, rather than an error, to those who may not know: see test/sql/checks/household.sql.
  "app_public.household_members_progress": [anyone, forged("household_members", adult)],
  "app_public.tasks_adults": [anyone, forged("tasks", "test.task('hana', 'vetting')")],
};
