import { anyStaff, CLOSED } from "../personas.ts";

export const relations = {
  "app_private.answer_figures": CLOSED,
  "app_private.counted_sets": CLOSED,
};

export const functions = { "app_public.reportable_questions": [anyStaff, ""] };
