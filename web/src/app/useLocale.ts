import { useLayoutEffect, useMemo, useState } from "react";
import { matchRoute, useLocation, useRouter, useSearchParams } from "wouter";
import { askForLanguage } from "../api/client.ts";
import { findLanguage, shippedLanguages, type Language, type Locale } from "../i18n/index.ts";
import { useWords } from "../i18n/useWords.ts";
import type { Session } from "../session/session.ts";
import { publicRoutes } from "./routes.ts";

/** The slug in the address of a provider's public page. It is kept on the way from there to signing in. */
export function useProviderInView(): string | undefined {
  const { parser } = useRouter();
  const [here] = useLocation();
  const [search] = useSearchParams();
  const [last, setLast] = useState<string>();
  const named =
    publicRoutes
      .map(({ path }) => matchRoute<{ provider?: string }>(parser, path, here)[1]?.provider)
      .find(Boolean) ?? search.get("provider");
  if (named && named !== last) setLast(named);
  return named || last;
}

/** A person's own language, or else the one they picked, or else their browser's. */
export function useLocale(session: Session, provider?: string, chosen?: Language): Locale {
  const viewer = session.isExpired ? undefined : session.viewer;
  const loaded = session.loadedLanguages ?? [];
  // As JSON, so that the locale stays the same object each time the session is read again.
  const names = JSON.stringify(Object.fromEntries(loaded.map(({ code, name }) => [code, name])));
  const languages = useMemo(() => ({ ...shippedLanguages, ...JSON.parse(names) }), [names]);
  const wanted = viewer?.language ?? chosen ?? session.viewer?.language;
  const language =
    (wanted ? [wanted] : navigator.languages)
      .map((tag) => findLanguage(tag, languages))
      .find(Boolean) ?? "en";
  const own = loaded.find(({ code }) => code === language);
  const words = useWords(own?.code, provider, session.viewer?.id);
  const direction = own?.isRightToLeft ? "rtl" : "ltr";
  const timeZone = viewer?.provider?.timeZone;

  // Before any page's first request.
  useLayoutEffect(() => {
    askForLanguage(language, provider);
    Object.assign(document.documentElement, { lang: language, dir: direction });
  }, [language, provider, direction]);

  return useMemo(
    () => ({ language, languages, words, timeZone, isChosen: !!chosen }),
    [language, languages, words, timeZone, chosen],
  );
}
