import { anyStaff, CLOSED, INVOKER, ownOrStaff, signedIn, staff, staffOnly } from "../personas.ts";

const booked = (id) => ({
  participant: `ME = test.id('gia') and ${id} = test.slot('Booked')`,
  staff: "true",
});

export const relations = {
  "app_public.slots": booked("r.id"),
  "app_hidden.slot_links": booked("r.slot_id"),
  "app_public.bookings": ownOrStaff,
  "app_private.done_lessons": CLOSED,
  "app_public.check_records": staffOnly,
  "app_hidden.check_files": staffOnly,
};

const atInterview = "select test.approve('gia')";
const withLesson = `
  set local session_replication_role = replica;
  update app_public.workflows
  set definition = jsonb_set(definition, '{groups, 1, tasks, 0, lessons}', '[{"ref": "one", "title": "One"}]');
  reset session_replication_role;
  select test.skip_to('gia', 'training')`;

export const functions = {
  "app_hidden.bookable_kinds": INVOKER,
  "app_public.bookable_task_kinds": INVOKER,
  "app_hidden.slot_fits": INVOKER,
  "app_public.slots_is_free": INVOKER,
  "app_public.slots_link": INVOKER,
  "app_public.tasks_free_slots": INVOKER,
  "app_public.tasks_booking": INVOKER,
  "app_public.tasks_records": INVOKER,
  "app_public.check_records_files": INVOKER,
  // They answer anyone, but with nothing for a task out of reach: see test/sql/training and test/sql/checks.
  "app_public.tasks_lessons": [[...signedIn, "anonymous"], "null"],
  "app_public.tasks_expires_on": [[...signedIn, "anonymous"], "null"],
  "app_public.offer_slots": [anyStaff, "test.day(9), 30"],
  "app_public.cancel_slot": [staff, "test.slot('Booked')"],
  "app_public.book_slot": [
    ["guest", ...staff],
    "test.task('gia', 'interview'), test.slot('Free')",
    atInterview,
  ],
  "app_public.bookings_can_change": [
    ["guest", ...staff],
    "jsonb_populate_record(null::app_public.bookings, jsonb_build_object('id', test.booking('gia')))",
  ],
  "app_public.cancel_booking": [["guest", ...staff], "test.booking('gia')"],
  "app_public.record_attendance": [staff, "test.booking('gia'), true", atInterview],
  "app_public.complete_lesson": [["guest"], "test.task('gia', 'training'), 'one'", withLesson],
  "app_public.record_check": [
    staff,
    "test.task('gia', 'vetting'), 'failed'",
    "select test.skip_to('gia', 'vetting')",
  ],
};
