import { emit } from "../../api/index.ts";

const otherTabs = new BroadcastChannel("hand-over");
otherTabs.onmessage = () => leave("/");

/** Loads the portal afresh. Back may bring this document out of the browser's cache, so it is emptied first. */
function leave(address: string): void {
  emit("left");
  document.body.hidden = true;
  document.title = "…";
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  location.replace(address);
}

/** The API has ended the session. This takes what staff were reading out of every tab. */
export function showDocumentToSign(token: string): void {
  otherTabs.postMessage(null);
  leave(`/sign#${token}`);
}
