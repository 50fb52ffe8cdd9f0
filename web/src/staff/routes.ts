import type { RouteEntry } from "../app/area.ts";

/** The pages of coordinators and admins. Without a page at `/`, the first in the navigation is home. */
export const routes: RouteEntry[] = [];
