import { anyAdmin, anyone, CLOSED } from "../personas.ts";

export const relations = { "app_private.looks": CLOSED, "app_private.checklists": CLOSED };

export const functions = {
  // Each acts on the caller's own provider.
  "app_public.check_colour": [anyAdmin, "'#fff'"],
  "app_public.set_look": [anyAdmin, "'#123'"],
  "app_public.set_logo": [anyAdmin, ""],
  "app_public.checklist": [anyAdmin, ""],
  "app_public.update_checklist": [anyAdmin, "'colleagues'"],
  "app_public.starts_at_checklist": [anyone, ""],
  "app_public.public_look": [anyone, "'north'"],
  "app_public.open_logo": [anyone, "test.logo()"],
  // It gives null rather than an error. test/sql/setup/look.sql checks for whom.
  "app_public.providers_look": [anyone, "null"],
};
