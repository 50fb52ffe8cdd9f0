import { anyone, anyAdmin, CLOSED, INVOKER, ownOrStaff, staff, staffOnly } from "../personas.ts";

export const relations = {
  "app_public.workflows": staffOnly,
  "app_public.enrollments": ownOrStaff,
  "app_public.task_groups": ownOrStaff,
  "app_public.tasks": ownOrStaff,
  "app_public.events": staffOnly,
  "app_private.task_kinds": CLOSED,
  "app_private.task_transitions": CLOSED,
  "app_private.enrollment_transitions": CLOSED,
};

export const functions = {
  "app_public.current_enrollment": [anyone, ""],
  "app_public.current_task": INVOKER,
  "app_public.task_groups_title": INVOKER,
  "app_public.task_groups_description": INVOKER,
  "app_public.tasks_title": INVOKER,
  "app_public.tasks_description": INVOKER,
  "app_public.tasks_link_text": INVOKER,
  "app_public.tasks_link_url": INVOKER,
  "app_public.publish_workflow": [anyAdmin, "test.program() #> '{workflows, 0}'"],
  "app_public.complete_task": [
    staff,
    "test.task('gia', 'interview')",
    "select test.approve('gia')",
  ],
  "app_public.waive_task": [staff, "test.task('gia', 'survey'), 'Done elsewhere'"],
  "app_public.reopen_task": [staff, "test.task('hana')"],
  "app_public.enroll_person": [staff, "test.id('hana')"],
  "app_public.pause_enrollment": [staff, "test.enrollment('gia')"],
  "app_public.resume_enrollment": [staff, "test.enrollment('gia')"],
  "app_public.decline_enrollment": [staff, "test.enrollment('gia')"],
  "app_public.withdraw_enrollment": [["guest", ...staff], "test.enrollment('gia')"],
};
