import { useLayoutEffect, useRef, useState } from "react";
import { useLocation } from "wouter";
import type { Session } from "../session/session.ts";
import { publicRoutes } from "./routes.ts";

export const CHECKLIST = "/admin/start";

/**
 * Takes a new admin to the checklist as they sign in, unless a link led them elsewhere. Says whether
 * this page should offer the way back to it.
 */
export function useChecklist({ isKnown, viewer, isExpired, startsAtChecklist }: Session): boolean {
  const [here, navigate] = useLocation();
  const isArriving = useRef(false);
  useLayoutEffect(() => {
    if (isKnown && !viewer) isArriving.current = true;
    if (!viewer || !isArriving.current || publicRoutes.some(({ path }) => path === here)) return;
    isArriving.current = false;
    if (here === "/" && startsAtChecklist) navigate(CHECKLIST, { replace: true });
  }, [isKnown, viewer, startsAtChecklist, here, navigate]);

  // So that doing the last step does not take the way back away.
  const [hasComeFromIt, setComeFromIt] = useState(false);
  if (hasComeFromIt ? here === "/" : here === CHECKLIST) setComeFromIt(!hasComeFromIt);
  const isAdmin = viewer?.role === "ADMIN" && !isExpired;
  return isAdmin && here !== CHECKLIST && (hasComeFromIt || !!startsAtChecklist);
}
