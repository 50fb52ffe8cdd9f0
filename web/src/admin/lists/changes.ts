// A shared list as lines of text, with a column for each language, the provider's own first.
import { asList, asNode, wordsOf, type Node } from "../editor/model.ts";
import { readRows } from "../form/choices.ts";

export const listAddress = (form: unknown, ref: unknown): string =>
  `/admin/lists?${new URLSearchParams({ question: `${form}/${ref}` })}`;

/** The choices of several lists, each value once. */
export const unionOf = (lists: unknown[]): Node[] =>
  lists
    .flatMap((list) => asList(list).map(asNode))
    .filter((choice, index, all) => all.findIndex(({ value }) => value === choice.value) === index);

export const notIn = (choices: Node[], others: unknown): Node[] =>
  choices.filter(({ value }) => !asList(others).some((other) => asNode(other).value === value));

export const asLines = (choices: Node[], languages: string[]): string =>
  choices
    .map(({ label }) => {
      const cells = languages.map((language) => wordsOf(label, language, languages[0]!));
      return cells.join("").includes("|")
        ? cells.join("\t")
        : cells.join(" | ").replace(/( \| )+$/, "");
    })
    .join("\n");

/** A spreadsheet parts its cells with tabs. A tab cannot be typed, so a bar does too. */
export const readLines = (text: string): string[][] =>
  readRows(text.replace(/^[^\t\n]*$/gm, (line) => line.replaceAll("|", "\t"))).filter((row) =>
    row.some(Boolean),
  );

/** `renamed` gives, for an old value, the new choice that is only its new name. That takes the old value. */
export function withRenamed(choices: Node[], renamed: [old: unknown, made: unknown][]): Node[] {
  return choices.map((choice) => {
    const value = renamed.find(([, made]) => made === choice.value)?.[0];
    return value === undefined ? choice : { ...choice, value };
  });
}
