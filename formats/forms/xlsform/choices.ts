// Lists of choices, and choice_filter as tags and narrowBy.
import type { Text } from "./languages.ts";
import { Unsupported } from "./losses.ts";
import type { Row } from "./sheets.ts";
import { translate, type Scope } from "./translate.ts";
import { any, asTruth, withinLimits, type Test, type Truth } from "./values.ts";
import { parseXPath } from "./xpath.ts";

export interface Choice {
  name: string;
  value: string;
  label: Text;
  /** The rows that it stands for: a cascade may list one choice under several parents. */
  rows: Row[];
  tags?: Record<string, string[]>;
}

export interface Narrowed {
  choices: Choice[];
  narrowBy: { field: string; tag: string }[];
  /** Hidden fields that work out what a tag alone cannot say. */
  helpers: { ref: string; when: Test }[];
}

const MAX_HELPERS = 30;

/** A name that comes again with another label gets a number, so that no choice is lost. */
export function readChoices(rows: Row[], labelOf: (row: Row) => Text | undefined): Choice[] {
  const taken = new Set(rows.map(({ cells }) => cells.get("name")));
  const named = new Set<string>();
  const choices = new Map<string, Choice>();
  for (const row of rows) {
    const name = row.cells.get("name")!;
    const label = labelOf(row) ?? name;
    const key = JSON.stringify([name, label]);
    if (!choices.has(key)) {
      let value = name;
      for (let count = 2; named.has(name) && taken.has(value); count++) value = `${name}-${count}`;
      named.add(name);
      taken.add(value);
      choices.set(key, { name, value, label, rows: [] });
    }
    choices.get(key)!.rows.push(row);
  }
  return [...choices.values()];
}

/** The field and the answers, if a condition says no more than that one of them is given. */
function asTag(test: Test, isSelect: (ref: string) => boolean): [string, string[]] | undefined {
  const parts = (test.any as Test[] | undefined) ?? [test];
  const field = parts[0].field as string;
  const fits = ({ field: other, op, value }: Test): boolean =>
    other !== undefined &&
    other === field &&
    (op === "in" ||
      (typeof value === "string" && (op === "eq" || (op === "contains" && isSelect(field)))));
  return parts.every(fits) ? [field, parts.flatMap(({ value }) => value as string)] : undefined;
}

/** Works the filter out for each choice, with that choice's columns as constants. */
export function narrow(
  choices: Choice[],
  filter: string,
  scope: Scope,
  { isSelect, newRef }: { isSelect(ref: string): boolean; newRef(wanted: string): string },
): Narrowed {
  const xpath = parseXPath(filter);
  const helpers = new Map<string, Narrowed["helpers"][number]>();
  const helperFor = (when: Test): [string, string[]] => {
    const key = JSON.stringify(when);
    if (!helpers.has(key)) {
      if (helpers.size === MAX_HELPERS)
        throw new Unsupported(`it needs over ${MAX_HELPERS} different conditions`);
      helpers.set(key, {
        ref: newRef(`${scope.owner.ref}_filter_${helpers.size + 1}`),
        when: withinLimits(when),
      });
    }
    return [helpers.get(key)!.ref, ["yes"]];
  };

  const offered = choices.flatMap((choice): Choice[] => {
    const when: Truth = any(
      ...choice.rows.map((row) => asTruth(translate(xpath, { ...scope, choice: row }))),
    );
    if (typeof when === "boolean") return when ? [choice] : [];
    const tags = new Map<string, string[]>();
    for (const part of (when.all as Test[] | undefined) ?? [when]) {
      const tag = asTag(part, isSelect);
      tags.set(...(tag && !tags.has(tag[0]) ? tag : helperFor(part)));
    }
    return [{ ...choice, tags: Object.fromEntries(tags) }];
  });
  if (offered.length === 0) throw new Unsupported("no choice can ever pass it");
  const fields = new Set(offered.flatMap(({ tags }) => Object.keys(tags ?? {})));
  return {
    choices: offered,
    narrowBy: [...fields].map((field) => ({ field, tag: field })),
    helpers: [...helpers.values()],
  };
}
