import { use } from "react";
import { request } from "../api/index.ts";
import { SetLanguageDocument } from "../session/session.generated.ts";
import { useSession } from "../session/session.ts";
import { LocaleContext } from "../i18n/index.ts";

/** What to call once a session has begun. A language chosen on the way in becomes the person's own. */
export function useArrival(): () => Promise<void> {
  const { language, isChosen } = use(LocaleContext);
  const { refresh } = useSession();
  return async () => {
    // If this fails they are still signed in, and can choose again.
    if (isChosen) await request(SetLanguageDocument, { language }).catch(() => {});
    await refresh();
  };
}
