import { anyAdmin, anyStaff, CLOSED, INVOKER, staff } from "../personas.ts";

const post = (body) => ({ method: "POST", body });

export const relations = { "app_private.imported_answers": CLOSED };

export const routes = {
  "/exports": [
    [anyStaff, "'/exports/people.csv'"],
    [anyStaff, "'/exports/responses/intake.xlsx'"],
    [anyAdmin, "'/exports/extension/sample.zip?since=2025-01-01&until=2025-12-31'"],
  ],
  "/imports": [[anyStaff, "'/imports/people?dryRun=true'", post("Name,Email\nAl,al@example.org")]],
  "/convert": [[anyAdmin, "'/convert/form'", post("sections: []")]],
};

export const functions = {
  "app_public.create_people": [
    anyStaff,
    "array[('al@example.org', 'Al', null, null, null, null, null)::app_public.new_person]",
  ],
  "app_public.update_people": [staff, "array[test.id('gia')], language => 'es'"],
  "app_public.deactivate_people": [staff, "array[test.id('gia')]"],
  "app_hidden.import_people": [
    anyStaff,
    `'[{"rows": [["Name", "Email"], ["Al", "al@example.org"]]}]'`,
  ],
  "app_hidden.begin_export": [anyStaff, "'people', 'csv'"],
  "app_hidden.export_page": INVOKER,
  "app_hidden.people_page": INVOKER,
  "app_hidden.responses_page": INVOKER,
  "app_hidden.answer_cell": INVOKER,
  "app_hidden.answer_cells": INVOKER,
};
