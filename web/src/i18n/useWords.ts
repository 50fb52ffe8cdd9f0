import { useEffect, useState } from "react";
import type { Words } from "../../../formats/languages/shared/template.ts";
import { listen, request } from "../api/index.ts";
import { PortalTranslationsDocument } from "../session/session.generated.ts";
import type { Language } from "./index.ts";

/** The provider's translations. If they cannot be fetched, the page goes on without them. */
export function useWords(
  language?: Language,
  provider?: string,
  viewerId?: string,
): Words | undefined {
  const [fetched, setFetched] = useState<{ language: Language; words: Words }>();
  useEffect(() => {
    if (!language) return;
    let isLatest = true;
    const load = () =>
      request(PortalTranslationsDocument, { language, provider }).then(
        ({ portalTranslations }) => {
          const words = new Map(Object.entries(portalTranslations as Record<string, string>));
          if (isLatest) setFetched({ language, words });
        },
        () => {},
      );
    void load();
    const stop = listen("translated", load);
    return () => {
      isLatest = false;
      stop();
    };
  }, [language, provider, viewerId]);
  return fetched?.language === language ? fetched?.words : undefined;
}
