// Changes to lists of choices. A choice gets its value from its first words, and keeps it.
import { asList, asNode, getAt, makeRef, setAt, withWords, wordsOf } from "../editor/model.ts";
import type { Node, Path } from "../editor/model.ts";
import type { Entry } from "./entries.ts";

/** A spreadsheet puts quotation marks around a cell that has a line break. */
const BROKEN_CELL = /(?<=^|\t)"((?:[^"\t\n]|"")*\n(?:[^"\t]|"")*)"(?=\t|$)/gm;

/** The cells of each line that was typed or pasted. */
export const readRows = (text: string): string[][] =>
  text
    .replace(/\r\n?/g, "\n")
    .replace(BROKEN_CELL, (_, cell: string) => cell.replaceAll('""', '"').replace(/\s+/g, " "))
    .split("\n")
    .map((line) => line.replace(/^ *[-*•]\s+/, "").trimEnd())
    .filter(Boolean)
    .map((line) => line.split("\t").map((cell) => cell.trim()));

function makeValue(words: string, taken: Set<unknown>): string {
  const plain = words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const stem = (plain.match(/[\p{L}\p{N}]+/gu) ?? ["choice"]).slice(0, 6).join("_");
  let value = stem;
  for (let count = 2; taken.has(value); count++) value = `${stem}_${count}`;
  return value;
}

/**
 * The choices with the rows added, or with only those rows if `replace`. The columns are in `languages`,
 * the provider's own first. A row that names a present choice keeps its value, and may translate it.
 */
export function withRows(
  choices: readonly unknown[],
  rows: string[][],
  languages: string[],
  replace = false,
): unknown[] {
  const own = languages[0]!;
  const all = [...choices];
  const named = new Set<number>();
  const taken = new Set(choices.map((choice) => asNode(choice).value));
  for (const row of rows) {
    const column = row.findIndex(Boolean);
    const first = row[column]!;
    let index = all.findIndex(
      (choice) =>
        wordsOf(asNode(choice).label, languages[column]!, own).toLowerCase() ===
        first.toLowerCase(),
    );
    if (index < 0) {
      const value = makeValue(first, taken);
      taken.add(value);
      index = all.push({ value }) - 1;
    }
    const label = row.reduce<unknown>(
      (label, words, at) => (words ? withWords(label, languages[at]!, words, own) : label),
      asNode(all[index]).label,
    );
    all[index] = setAt(all[index], ["label"], label);
    named.add(index);
  }
  return replace ? [...named].map((index) => all[index]) : all;
}

/** Where a question's choices are written. Those of a borrowed list are not in this form. */
export function choicesPath(definition: unknown, { node, path }: Entry): Path | undefined {
  if (typeof node.list !== "string") return [...path, "choices"];
  return Array.isArray(getAt(definition, ["lists", node.list])) ? ["lists", node.list] : undefined;
}

/** Has a question take its choices from a list, which is made if `content` is given. */
export function withList(definition: unknown, { path }: Entry, name: string, content?: unknown) {
  const listed = content ? setAt(definition, ["lists", name], content) : definition;
  return setAt(setAt(listed, [...path, "choices"], undefined), [...path, "list"], name);
}

/** Makes a question's own choices a list that others can use. */
export function shareChoices(definition: unknown, entry: Entry, words: string): unknown {
  const name = makeRef(words, Object.keys(asNode(asNode(definition).lists)), "list");
  return withList(definition, entry, name, asList(entry.node.choices));
}

export const withOwnChoices = (definition: unknown, { path }: Entry, choices: unknown): unknown =>
  setAt(setAt(definition, [...path, "list"], undefined), [...path, "choices"], choices);

export const tagsOf = (choice: unknown, tag: string): unknown[] =>
  [getAt(choice, ["tags", tag]) ?? []].flat();

/** The choice, offered or not for one answer to the question that narrows it. */
export function withTag(choice: unknown, tag: string, answer: string, isOffered: boolean): unknown {
  if (tagsOf(choice, tag).includes(answer) === isOffered) return choice;
  const answers = tagsOf(choice, tag).filter((each) => each !== answer);
  if (isOffered) answers.push(answer);
  const tags = setAt(asNode(choice).tags, [tag], answers.length > 0 ? answers : undefined) as Node;
  return setAt(choice, ["tags"], Object.keys(tags).length > 0 ? tags : undefined);
}
