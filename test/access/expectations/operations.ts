import { anyone } from "../personas.ts";

export const functions = {
  "app_hidden.applied_migrations": [anyone, ""],
  "app_hidden.count_address_guess": [anyone, "'192.0.2.1', 100, '1 minute'"],
  "app_hidden.forgive_address_guess": [anyone, "'192.0.2.1'"],
};
