import { use, useMemo } from "react";
import { useFormat, useLanguage } from "../../i18n/index.ts";
import { EditingContext } from "../editor/context.ts";
import type { Scope } from "./scope.ts";
import { sentenceOf, textIn, type Wording } from "./sentence.ts";
import { usePhrases } from "./words.ts";

export function useWording(): Wording {
  const phrases = usePhrases();
  const format = useFormat();
  const language = useLanguage();
  const ownLanguage = use(EditingContext)?.ownLanguage ?? "en";
  return useMemo(() => {
    const languages = [language, language.split("-")[0]!, ownLanguage, "en"];
    return { phrases, format, text: (text) => textIn(text, languages) };
  }, [phrases, format, language, ownLanguage]);
}

/** Reads a condition or a value in the reader's language. */
export function useSentence(scope: Scope): (expression: unknown) => string {
  const wording = useWording();
  return (expression) => sentenceOf(expression, scope, wording);
}
