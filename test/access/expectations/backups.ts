import { anyStaff, CLOSED } from "../personas.ts";

export const relations = { "app_private.server_state": CLOSED };

export const functions = { "app_public.server_status": [anyStaff, ""] };
