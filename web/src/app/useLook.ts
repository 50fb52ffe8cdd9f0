import { useLayoutEffect } from "react";
import { useLinkToken } from "../account/ChoosePassword.tsx";
import { useQuery } from "../api/index.ts";
import { PublicLookDocument, type LookFragment } from "../session/session.generated.ts";
import type { Session } from "../session/session.ts";

/**
 * The look of the viewer's provider, or else of the one that the address or its link names. A device
 * left until its sign-in ran out shows none. The tab's title and icon never follow it, since they
 * stay in the browser's history.
 */
export function useLook(session: Session, provider?: string): LookFragment | null | undefined {
  const token = useLinkToken() || undefined;
  const skip = !session.isKnown || !!session.viewer || !(token ?? provider);
  const visited = useQuery(PublicLookDocument, { provider, token }, { skip }).data?.publicLook;
  const look = session.isExpired ? undefined : (session.viewer?.provider?.look ?? visited);

  const colour = look?.colour;
  useLayoutEffect(() => {
    if (!colour) return;
    const { style } = document.documentElement;
    style.setProperty("--govuk-brand-colour", colour);
    return () => void style.removeProperty("--govuk-brand-colour");
  }, [colour]);
  return look;
}
