import { createContext, use } from "react";
import type { ApiError, SignInStep } from "../api/index.ts";
import type { RouteEntry } from "./area.ts";
import type { SessionQuery, ViewerFragment } from "./session.generated.ts";

export interface Session {
  isKnown: boolean;
  /** Kept when the sign-in expires, so that their page, and what they typed in it, can wait for them. */
  viewer?: ViewerFragment;
  isExpired?: boolean;
  /** What a sign-in still needs after its password. */
  awaiting?: SignInStep | null;
  routes: RouteEntry[];
  loadedLanguages?: SessionQuery["loadedLanguages"];
  unread?: number;
  startsAtChecklist?: boolean;
  error?: ApiError;
  refresh(): Promise<void>;
}

export const SessionContext = createContext<Session | undefined>(undefined);
export const useSession = (): Session => use(SessionContext)!;

/** Who is signed in. For any page but the public ones. */
export const useViewer = (): ViewerFragment => useSession().viewer!;

/** Loads the portal afresh, so that nothing of the last person stays in memory. */
export function startAfresh(): void {
  location.replace("/");
}
