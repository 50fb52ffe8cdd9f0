import { createContext, use, useMemo } from "react";

export const languages = { en: "English", es: "Español" };
export type Language = keyof typeof languages;

/** The portal's language for a tag such as `es-MX`. */
export const toLanguage = (tag: string): Language => (/^es\b/i.test(tag) ? "es" : "en");

interface Locale {
  language: Language;
  /** Whether the reader picked it while signed out, rather than their browser. */
  isChosen?: boolean;
  timeZone?: string;
}

export const LocaleContext = createContext<Locale>({ language: "en" });

export const useLanguage = (): Language => use(LocaleContext).language;

/** Makes the hook that gives an area its texts. The Spanish must have just the shape of the English. */
export function defineTexts<Texts>(texts: { en: Texts; es: NoInfer<Texts> }): () => Texts {
  return function useTexts() {
    return texts[useLanguage()];
  };
}

export type ByLanguage = Record<string, string>;

/** A text of a definition, which is plain words or words by language. */
export const byLanguage = (text: unknown): ByLanguage =>
  typeof text === "string" ? { en: text } : { ...(text as ByLanguage) };

export const inLanguage = (text: unknown, language: Language): string | undefined =>
  byLanguage(text)[language] ?? Object.values(byLanguage(text))[0];

function makeFormat(language: Language, timeZone?: string) {
  const locale = navigator.languages.find((tag) => tag.startsWith(language)) ?? language;
  const moment = (options: Intl.DateTimeFormatOptions) => (iso: string) =>
    // A plain date names no moment, so no time zone may shift it.
    new Date(iso).toLocaleString(locale, {
      ...options,
      timeZone: iso.length === 10 ? "UTC" : timeZone,
    });
  const day = { year: "numeric", month: "short", day: "numeric" } as const;
  const clock = { hour: "numeric", minute: "2-digit", timeZoneName: "short" } as const;
  return {
    locale,
    date: moment(day),
    dateTime: moment({ ...day, ...clock }),
    number: (value: number, options?: Intl.NumberFormatOptions) =>
      value.toLocaleString(locale, options),
    fileSize: (bytes: number) =>
      bytes < 1e6
        ? `${Math.ceil(bytes / 1e3)} KB`
        : `${(bytes / 1e6).toLocaleString(locale, { maximumFractionDigits: 1 })} MB`,
  };
}

/** Dates and numbers in the reader's language, and times in the provider's time zone. */
export function useFormat(): ReturnType<typeof makeFormat> {
  const { language, timeZone } = use(LocaleContext);
  return useMemo(() => makeFormat(language, timeZone), [language, timeZone]);
}
