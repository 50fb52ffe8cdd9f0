import { useCallback, useEffect, useRef, useState } from "react";
import { useLocation } from "wouter";
import { asApiError, emit, listen, request } from "../api/client.ts";
import { finishExit } from "../help/exit.ts";
import { SessionDocument } from "../session/session.generated.ts";
import { startAfresh, type Session } from "../session/session.ts";
import { loadRoutes } from "./routes.ts";

/** Asks who is signed in: on each page, after each change, and when the tab is looked at again. */
export function useSessionState(provider?: string): Session {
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
        startsAtChecklist,
        loadedLanguages,
      } = await request(SessionDocument, { provider });
      const routes = viewer ? await loadRoutes(viewer.role) : [];
      if (turn !== latest.current) return;
      setState((last) =>
        viewer
          ? { isKnown: true, viewer, routes, unread, loadedLanguages, startsAtChecklist }
          : {
              ...last,
              loadedLanguages,
              isKnown: true,
              isExpired: !!last.viewer,
              awaiting: secondFactor?.awaiting,
            },
      );
    } catch (error) {
      setState((last) => ({ ...last, error: asApiError(error) }));
    }
  }, [provider]);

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
