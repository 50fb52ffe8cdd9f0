import { anyAdmin, INVOKER, signedIn } from "../personas.ts";

export const functions = {
  "app_hidden.is_access": INVOKER,
  "app_public.access_log": INVOKER,
  "app_hidden.readable_data": INVOKER,
  "app_hidden.tells_of_concern": INVOKER,
  "app_hidden.readable_imported_answers": [["guest", "admin"], "test.id('gia')"],
  "app_hidden.readable_set_aside": [["guest", "admin"], "test.id('gia')"],
  "app_hidden.record_data_download": [["guest", "admin"], "test.id('gia')"],
  "app_public.download_person_data": [["guest", "admin"], "test.id('gia')"],
  "app_public.erase_person": [["admin"], "test.id('gia'), 'gia@example.org'"],
  "app_public.set_retention": [anyAdmin, "24"],
};

export const routes = {
  "/person-data": [
    [signedIn, "'/person-data'"],
    [["guest", "admin"], "'/person-data?person=' || test.id('gia')"],
  ],
};
