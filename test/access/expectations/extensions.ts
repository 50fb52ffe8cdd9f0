import { anyone, CLOSED, INVOKER } from "../personas.ts";

export const relations = { "app_private.reporting_logins": CLOSED };

// test/extensions/ tries these with an extension installed.
export const functions = {
  "app_hidden.installed_extensions": [anyone, ""],
  "app_hidden.extension_relations": INVOKER,
  "app_hidden.readable_columns": INVOKER,
  "app_hidden.readable_extension_data": INVOKER,
  "app_hidden.extension_page": INVOKER,
};
