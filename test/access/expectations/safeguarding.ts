import { CLOSED } from "../personas.ts";

export const relations = {
  "app_private.form_alerts": CLOSED,
  "app_private.built_in_form_alerts": CLOSED,
};
