import { lazy } from "react";
import type { RouteEntry } from "../session/area.ts";

/** The pages of guests and hosts. */
export const routes: RouteEntry[] = [
  {
    path: "/",
    page: lazy(() => import("./dashboard/Dashboard.tsx")),
    navigation: { en: "Home", es: "Inicio" },
  },
  { path: "/tasks/:id/:step?", page: lazy(() => import("./task/TaskPage.tsx")) },
  { path: "/matches/:id", page: lazy(() => import("./match/MatchPage.tsx")) },
  { path: "/messages", page: lazy(() => import("./messages/Messages.tsx")) },
  { path: "/concerns", page: lazy(() => import("./concerns/Concerns.tsx")) },
  { path: "/my-card", page: lazy(() => import("./match/MyCard.tsx")) },
  { path: "/household", page: lazy(() => import("./home/MyHousehold.tsx")) },
  { path: "/my-home", page: lazy(() => import("./home/MyHome.tsx")) },
];
