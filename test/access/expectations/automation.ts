import { anyAdmin, CLOSED } from "../personas.ts";

const adminsOnly = { staff: "false", admin: "true" };

export const relations = {
  "app_public.action_runs": {
    staff:
      "not r.restricted or r.person_id in (select id from app_public.people where coordinator_id = ME)",
    admin: "true",
  },
  "app_public.webhooks": adminsOnly,
  "app_public.webhook_calls": adminsOnly,
  "app_private.webhook_keys": CLOSED,
  "app_private.action_rules": CLOSED,
  "app_private.pending_triggers": CLOSED,
  "app_private.timers": CLOSED,
  "app_private.trigger_kinds": CLOSED,
  "app_private.fact_kinds": CLOSED,
  "app_private.action_kinds": CLOSED,
};

export const functions = {
  "app_public.check_workflow": [anyAdmin, "'{}'"],
  "app_public.test_trigger": [["admin"], "test.workflow('host')"],
  "app_public.create_webhook": [anyAdmin, "'other', 'https://example.org'"],
  "app_public.update_webhook": [["admin"], "test.webhook()"],
  "app_public.rotate_webhook_secret": [["admin"], "test.webhook()"],
  "app_public.delete_webhook": [["admin"], "test.webhook()"],
  "app_public.retry_webhook_call": [["admin"], "test.row_of('app_public.webhook_calls', 'gia')"],
};
