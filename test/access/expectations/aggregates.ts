import { anyone, INVOKER } from "../personas.ts";

export const functions = {
  "app_hidden.calendar_zone": [anyone, "'Europe/Madrid'"],
  "app_hidden.as_period": [anyone, "'2026-01-01', 'week'"],
  "app_hidden.as_duration": [anyone, "'1 hour'"],
  "app_public.stays_nights": INVOKER,
  "app_public.tasks_time_to_complete": INVOKER,
};
