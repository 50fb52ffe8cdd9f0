import { anyAdmin, anyone, CLOSED, INVOKER } from "../personas.ts";

export const relations = {
  "app_private.reporting_logins": CLOSED,
  "app_private.extension_settings": CLOSED,
};

// test/extensions/ tries these with an extension installed.
export const functions = {
  "app_hidden.installed_extensions": [anyone, ""],
  "app_hidden.extension_relations": INVOKER,
  "app_hidden.readable_columns": INVOKER,
  "app_hidden.readable_extension_data": INVOKER,
  "app_hidden.extension_page": INVOKER,
  "app_public.extension_downloads": [anyAdmin, ""],
  "app_public.extension_download": [anyAdmin, "'sample', '2025-01-01', '2025-12-31'"],
  "app_public.save_extension_settings": [anyAdmin, "'sample', '{}'"],
  "app_public.run_extension_action": [["admin"], "'sample', 'ask', test.id('gia')"],
  "app_hidden.extension_files": [anyAdmin, "'sample', '2025-01-01', '2025-12-31', '{}'"],
};
