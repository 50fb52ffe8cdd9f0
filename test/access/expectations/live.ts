import { anyStaff } from "../personas.ts";

export const functions = {
  "app_hidden.watch": [anyStaff, "'queue'"],
};
