// Lays a provider's translations over the texts in the source.
import { fill, type Words } from "../../../formats/languages/shared/template.ts";

/** Set while a text's function runs. */
let call: { words: Words; isTranslated: boolean } | undefined;

/** The build passes each English literal inside a text's function through this. See web/texts.ts. */
export function phrase(parts: readonly string[], ...values: unknown[]): string {
  const english = parts.reduce((whole, part, index) => `${whole}{${index - 1}}${part}`);
  const translation = call?.words.get(english);
  if (call && translation) call.isTranslated = true;
  return fill(translation ?? english, values);
}

type TextFunction = (...values: unknown[]) => unknown;

const translateFunction =
  (english: TextFunction, fallback: TextFunction, words: Words): TextFunction =>
  (...values) => {
    const outer = call;
    call = { words, isTranslated: false };
    try {
      const text = english(...values);
      return call.isTranslated ? text : fallback(...values);
    } finally {
      call = outer;
    }
  };

function translateNode(english: unknown, fallback: unknown, words: Words): unknown {
  if (typeof english === "string") return words.get(english) ?? fallback ?? english;
  if (typeof english === "function") {
    return translateFunction(english as TextFunction, fallback as TextFunction, words);
  }
  if (typeof english !== "object" || !english) return fallback;
  const child = (value: unknown, key: string | number) =>
    translateNode(value, Object(fallback)[key], words);
  return Array.isArray(english)
    ? english.map(child)
    : Object.fromEntries(Object.entries(english).map(([key, value]) => [key, child(value, key)]));
}

/** Texts of the shape of the English. One that has no translation is the fallback's. */
export const translateTexts = <Texts>(english: Texts, fallback: Texts, words: Words): Texts =>
  translateNode(english, fallback, words) as Texts;
