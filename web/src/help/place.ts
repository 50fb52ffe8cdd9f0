import { useEffect, useSyncExternalStore } from "react";
import { useSession } from "../session/session.ts";

/** A provider, as far as someone in trouble needs to know it. */
export interface Place {
  name: string;
  country: string;
  phone?: string | null;
  crisisLine?: string | null;
}

let visited: Place | undefined;
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function visit(place?: Place): void {
  visited = place;
  for (const listener of listeners) listener();
}

/** For a public page, which knows its provider although nobody is signed in. */
export function useVisit(place: Place): void {
  useEffect(() => {
    visit(place);
    return () => visit();
  }, [place]);
}

/** The provider whose numbers to offer. */
export function usePlace(): Place | undefined {
  const own = useSession().viewer?.provider;
  return useSyncExternalStore(subscribe, () => visited) ?? own ?? undefined;
}
