import { createContext, use, useCallback, useEffect, useRef, useState } from "react";
import { useLocation } from "wouter";
import { asApiError, emit, listen, request, type ApiError } from "../api/client.ts";
import type { SignInStep } from "../api/index.ts";
import type { RouteEntry } from "./area.ts";
import { finishExit } from "./help/exit.ts";
import { loadRoutes } from "./routes.ts";
import { SessionDocument, type ViewerFragment } from "./session.generated.ts";

export interface Session {
  isKnown: boolean;
  /** Kept when the sign-in expires, so that their page, and what they typed in it, can wait for them. */
  viewer?: ViewerFragment;
  isExpired?: boolean;
  /** What a sign-in still needs after its password. */
  awaiting?: SignInStep | null;
  routes: RouteEntry[];
  unread?: number;
  error?: ApiError;
  refresh(): Promise<void>;
}

/** Asks who is signed in: on each page, after each change, and when the tab is looked at again. */
export function useSessionState(): Session {
  const [state, setState] = useState<Omit<Session, "refresh">>({ isKnown: false, routes: [] });
  const firstId = useRef<string>(undefined);
  const latest = useRef(0);
  const [path] = useLocation();

  const refresh = useCallback(async () => {
    const turn = ++latest.current;
    try {
      await finishExit();
      const {
        currentPerson: viewer,
        unreadNotificationCount: unread,
        secondFactor,
      } = await request(SessionDocument);
      const routes = viewer ? await loadRoutes(viewer.role) : [];
      if (turn !== latest.current) return;
      setState((last) =>
        viewer
          ? { isKnown: true, viewer, routes, unread }
          : { ...last, isKnown: true, isExpired: !!last.viewer, awaiting: secondFactor?.awaiting },
      );
    } catch (error) {
      setState((last) => ({ ...last, error: asApiError(error) }));
    }
  }, []);

  const id = state.viewer?.id;
  useEffect(() => {
    if (id && firstId.current && id !== firstId.current) {
      emit("replaced");
      startAfresh();
    }
    firstId.current ??= id;
  }, [id]);
  useEffect(() => void refresh(), [path, refresh]);
  useEffect(() => listen("refused", refresh), [refresh]);
  useEffect(() => listen("changed", refresh), [refresh]);
  useEffect(() => {
    const check = () => document.hidden || refresh();
    document.addEventListener("visibilitychange", check);
    return () => document.removeEventListener("visibilitychange", check);
  }, [refresh]);

  return { ...state, refresh };
}

export const SessionContext = createContext<Session | undefined>(undefined);
export const useSession = (): Session => use(SessionContext)!;

/** Who is signed in. For any page but the public ones. */
export const useViewer = (): ViewerFragment => useSession().viewer!;

/** Loads the portal afresh, so that nothing of the last person stays in memory. */
export function startAfresh(): void {
  location.replace("/");
}
