import { CLOSED } from "../personas.ts";

export const relations = { "app_private.erased_milestones": CLOSED };
