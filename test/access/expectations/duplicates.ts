import { anyStaff, CLOSED, INVOKER } from "../personas.ts";

export const relations = { "app_private.person_keys": CLOSED };

export const functions = {
  "app_public.likely_duplicates": [anyStaff, "'Gia'"],
  "app_public.likely_duplicate_person": INVOKER,
  "app_public.likely_duplicate_status": INVOKER,
};
