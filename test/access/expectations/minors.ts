import { anyAdmin } from "../personas.ts";

export const relations = {};

export const functions = {
  "app_public.set_ages_served": [anyAdmin, "16, 25"],
};
