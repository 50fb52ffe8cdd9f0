import { anyone } from "../personas.ts";

// Nobody has had a hand in the file of this new host of cora's.
const waiting = `
  select test.become('ada'), app_public.publish_workflow(test.approval_workflow('[]'));
  select test.add_person('hugo', 'host', 'cora')`;

export const relations = {};

// Those that anyone may call give nothing to the wrong caller, as test/sql/approvals/ shows.
export const functions = {
  "app_public.decide_approval": [
    ["coordinator", "otherCoordinator", "admin"],
    "test.task('hugo', 'approval'), 'approve', test.file_version('hugo')",
    waiting,
  ],
  "app_public.require_second_approver": [["admin", "foreignAdmin"], "true"],
  "app_public.waiting_approvals": [anyone, ""],
  "app_public.tasks_approval_block": [anyone, "null"],
  "app_public.tasks_approvers": [anyone, "null"],
  "app_public.tasks_file_version": [anyone, "null"],
  "app_public.tasks_vetting_parts": [anyone, "null"],
};
