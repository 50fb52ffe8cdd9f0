import { anyAdmin, CLOSED } from "../personas.ts";

export const relations = { "app_private.drafts": CLOSED };

// Each acts on the caller's own provider.
export const functions = {
  "app_public.program_parts": [anyAdmin, ""],
  "app_public.save_draft": [anyAdmin, `'form', 'new', '{"code": "new"}'`],
  "app_public.discard_draft": [anyAdmin, "'form', 'intake', ''"],
  "app_public.check_draft": [anyAdmin, "'form', 'intake'"],
};
