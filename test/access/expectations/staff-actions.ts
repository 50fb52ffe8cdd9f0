import { anyone } from "../personas.ts";

export const relations = {};

const forged = (table: string, id: string) =>
  `jsonb_populate_record(null::app_public.${table}, jsonb_build_object('id', ${id}))`;

// These answer with an empty list rather than an error. test/sql/caseload/staff_actions.sql checks for whom.
export const functions = {
  "app_public.tasks_staff_actions": [anyone, forged("tasks", "test.task('gia')")],
  "app_public.enrollments_staff_actions": [anyone, forged("enrollments", "test.enrollment('gia')")],
  "app_public.enrollments_can_withdraw": [anyone, forged("enrollments", "test.enrollment('gia')")],
  "app_public.people_staff_actions": [anyone, forged("people", "test.id('gia')")],
  "app_public.notes_staff_actions": [
    anyone,
    forged("notes", "test.row_of('app_public.notes', 'gia')"),
  ],
  "app_public.reviews_staff_actions": [anyone, forged("reviews", "test.review('gia')")],
};
