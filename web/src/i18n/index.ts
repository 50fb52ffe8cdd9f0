import { createContext, use, useMemo } from "react";
import type { Words } from "../../../formats/languages/shared/template.ts";
import { translateTexts } from "./translate.ts";

/** A code such as `es`, or that of a language which the provider has loaded. */
export type Language = string;

/** Names by code. These two are written in the source. */
export const shippedLanguages: Record<Language, string> = { en: "English", es: "Español" };

/** The one of `languages` that serves a tag such as `es-MX`. */
export const findLanguage = (tag: string, languages: Record<Language, string>) =>
  [tag, tag.split("-")[0]].find((code) => Object.hasOwn(languages, code));

export interface Locale {
  language: Language;
  /** All that can be picked. */
  languages: Record<Language, string>;
  /** The provider's translations, if it has loaded this language. */
  words?: Words;
  /** Whether the reader picked it while signed out, rather than their browser. */
  isChosen?: boolean;
  timeZone?: string;
}

export const LocaleContext = createContext<Locale>({ language: "en", languages: shippedLanguages });

export const useLanguage = (): Language => use(LocaleContext).language;

/** The names of the provider's languages, by code. */
export const useLanguages = (): Record<Language, string> => use(LocaleContext).languages;

/** The name of a person's language, or its code if the provider does not offer it. */
export function useLanguageName(): (tag: string) => string {
  const languages = useLanguages();
  return (tag) => languages[findLanguage(tag, languages) ?? ""] ?? tag;
}

/** The Spanish must have just the shape of the English. */
export interface Bilingual<Texts = string> {
  en: Texts;
  es: NoInfer<Texts>;
}

function textsIn<Texts>(texts: Bilingual<Texts>, { language, words }: Locale): Texts {
  const shipped = /^es\b/.test(language) ? texts.es : texts.en;
  return words ? translateTexts(texts.en, shipped, words) : shipped;
}

/** For a text that is not in `defineTexts`, such as a route's. */
export function useTranslate(): (text: Bilingual) => string {
  const locale = use(LocaleContext);
  return (text) => textsIn(text, locale);
}

/** Makes the hook that gives an area its texts. */
export function defineTexts<Texts>(texts: Bilingual<Texts>): () => Texts {
  const made = new WeakMap<Locale, Texts>();
  return function useTexts() {
    const locale = use(LocaleContext);
    if (!made.has(locale)) made.set(locale, textsIn(texts, locale));
    return made.get(locale)!;
  };
}

export type ByLanguage = Record<string, string>;

/** A text of a definition, which is plain words or words by language. */
export const byLanguage = (text: unknown): ByLanguage =>
  typeof text === "string" ? { en: text } : { ...(text as ByLanguage) };

export const inLanguage = (text: unknown, language: Language): string | undefined =>
  byLanguage(text)[language] ?? byLanguage(text).en ?? Object.values(byLanguage(text))[0];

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
    /** A time of day names no moment either. */
    time: (text: string) =>
      new Date(`2000-01-01T${text}Z`).toLocaleTimeString(locale, {
        timeStyle: "short",
        timeZone: "UTC",
      }),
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
