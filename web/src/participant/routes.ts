import { lazy } from "react";
import type { RouteEntry } from "../app/area.ts";

/** The pages of guests and hosts. */
export const routes: RouteEntry[] = [
  { path: "/tasks/:id/:step?", page: lazy(() => import("./task/TaskPage.tsx")) },
];
