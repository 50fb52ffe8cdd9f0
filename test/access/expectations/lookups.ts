import { anyone, INVOKER } from "../personas.ts";

export const functions = {
  "app_hidden.folded_email": [anyone, "'Gia@example.org'"],
  "app_public.person_by_email": INVOKER,
  "app_public.form_by_code_and_version": INVOKER,
  "app_public.workflow_by_role_and_version": INVOKER,
  "app_public.match_rule_set_by_version": INVOKER,
  "app_public.webhook_by_name": INVOKER,
};
