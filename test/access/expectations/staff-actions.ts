import { staff } from "../personas.ts";

export const relations = {};

const forged = (table: string, id: string) =>
  `jsonb_populate_record(null::app_public.${table}, jsonb_build_object('id', ${id}))`;

export const functions = {
  "app_public.tasks_staff_actions": [staff, forged("tasks", "test.task('gia')")],
  "app_public.enrollments_staff_actions": [staff, forged("enrollments", "test.enrollment('gia')")],
  "app_public.people_staff_actions": [staff, forged("people", "test.id('gia')")],
  "app_public.notes_staff_actions": [
    ["coordinator", "admin"],
    forged("notes", "test.row_of('app_public.notes', 'gia')"),
  ],
  "app_public.reviews_staff_actions": [
    ["coordinator", "admin"],
    forged("reviews", "test.review('gia')"),
  ],
};
