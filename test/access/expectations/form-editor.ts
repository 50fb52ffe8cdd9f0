import { anyAdmin } from "../personas.ts";

export const relations = {};

// Each reads only the caller's own provider.
export const functions = {
  "app_public.form_vocabulary": [anyAdmin, ""],
  "app_public.published_refs": [anyAdmin, "'intake'"],
};
