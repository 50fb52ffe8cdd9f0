import { INVOKER } from "../personas.ts";

export const functions = { "app_public.open_cases": INVOKER };
