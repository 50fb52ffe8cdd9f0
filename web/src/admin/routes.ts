import type { RouteEntry } from "../app/area.ts";

/** The pages that admins have besides those of staff. */
export const routes: RouteEntry[] = [];
