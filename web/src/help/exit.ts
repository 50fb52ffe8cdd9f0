import { emit, request } from "../api/index.ts";
import { SignOutDocument } from "../session/session.generated.ts";

const NEUTRAL_SITE = "https://www.google.com/";

/**
 * Only the API can end a sign-in, and the request may not get there. This cookie makes the next visit
 * finish the job. Like the sign-in's own cookie, it goes when the browser closes.
 */
const MARK = "left=1";
const isMarked = (): boolean => document.cookie.split("; ").includes(MARK);
const setMark = (attributes = ""): void => {
  document.cookie = `${MARK}; path=/; samesite=strict${attributes}`;
};

const otherTabs = new BroadcastChannel("exit");
otherTabs.onmessage = leave;

function leave(): void {
  emit("left");
  // An empty title would show the address.
  document.title = "…";
  // Back may bring this document out of the browser's cache.
  addEventListener("pageshow", ({ persisted }) => persisted && location.replace(NEUTRAL_SITE));
  location.replace(NEUTRAL_SITE);
}

/** Empties every tab of the portal, signs out and goes to another site. It waits for nothing. */
export function quickExit(): void {
  setMark();
  request(SignOutDocument, {}, { keepalive: true }).catch(() => {});
  otherTabs.postMessage(null);
  leave();
}

/** Whether Back or Forward has loaded one of the pages that were visited before a quick exit. */
export function isBackAfterExit(): boolean {
  const [load] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return isMarked() && load?.type === "back_forward";
}

/** Signs out if a quick exit may have failed to. Throws if the API is still out of reach. */
export async function finishExit(): Promise<void> {
  if (!isMarked()) return;
  await request(SignOutDocument);
  setMark("; max-age=0");
}
