import type { Use } from "./uses/use.ts";

const opening = (at: unknown) => new URLSearchParams({ at: String(at) });

/** A question or section in the form editor, or else the form's settings. */
export const formAddress = (code: string, at?: unknown): string =>
  `/admin/edit/form/${code}?${at === undefined ? "tab=settings" : opening(at)}`;

export function addressOf({ part, role, at }: Use): string {
  if (part.kind === "FORM") return formAddress(part.key, at);
  if (part.kind === "WORKFLOW") {
    return `/admin/edit/workflow/${part.key}?${at === undefined ? "tab=actions" : opening(at)}`;
  }
  if (role === "followUp") return "/admin/edit/check-ins";
  if (role === "matchRule") return `/admin/edit/match-rules?${opening(at)}`;
  return `/admin/edit/match-rules?tab=${role === "card" ? "cards" : "settings"}`;
}
