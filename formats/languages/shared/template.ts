// Texts with numbered placeholders, such as "Page {0} of {1}". The portal and the gateway share this file.

/** Translations by their English. */
export type Words = ReadonlyMap<string, string>;

export interface ShippedText {
  /** Where it is used, as a hint for the translator. */
  place?: string;
  en: string;
  es?: string;
}

/** In the built portal's folder: a list of `ShippedText`. */
export const PORTAL_TEXTS_FILE = "texts.json";

const PLACEHOLDER = /\{(\d+)\}/g;

/** Fills in one pass, so a value that looks like a placeholder stays text. */
export const fill = (template: string, values: readonly unknown[]): string =>
  template.replace(PLACEHOLDER, (whole, index) =>
    index < values.length ? String(values[index]) : whole,
  );

/** The values that make the template give the sentence, if any do. */
function valuesIn(template: string, sentence: string): string[] | undefined {
  const [first, ...rest] = template.split(PLACEHOLDER);
  if (rest.length === 0 || !sentence.startsWith(first)) return undefined;
  const values: string[] = [];
  let at = first.length;
  while (rest.length > 0) {
    const [index, words] = rest.splice(0, 2);
    const end = rest.length > 0 ? sentence.indexOf(words, at) : sentence.length - words.length;
    if (end < at || !sentence.startsWith(words, end)) return undefined;
    values[Number(index)] = sentence.slice(at, end);
    at = end + words.length;
  }
  return values;
}

function byTemplate(sentence: string, words: Words, depth: number): string | undefined {
  if (words.has(sentence) || depth === 0) return words.get(sentence);
  for (const template of [...words.keys()].sort((a, b) => b.length - a.length)) {
    const values = valuesIn(template, sentence);
    if (!values) continue;
    const translated = values.map((value) => byTemplate(value, words, depth - 1) ?? value);
    return fill(words.get(template)!, translated);
  }
}

/**
 * Translates a finished message by the longest template that fits it, or else sentence by sentence.
 * A value that has a translation of its own, such as the name of an argument, gets it too.
 */
export function translateSentence(message: string, words: Words): string | undefined {
  const whole = byTemplate(message, words, 2);
  if (whole) return whole;
  const parts = message.split(/(?<=\.) /).map((sentence) => words.get(sentence));
  return parts.every(Boolean) ? parts.join(" ") : undefined;
}
