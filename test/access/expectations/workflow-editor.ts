import { anyAdmin } from "../personas.ts";

export const relations = {};

export const functions = { "app_public.workflow_vocabulary": [anyAdmin, ""] };
