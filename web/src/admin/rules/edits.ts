// Changes to one match rule. Each leaves alone what it does not name.
import { asList, asNode, getAt, makeRef, setAt, type Node } from "../editor/model.ts";

export const SIDES = ["guest", "host"] as const;
export type Side = (typeof SIDES)[number];

/** A ref that no rule of these definitions has. A match names the rules that staff overrode by theirs. */
export const freeRef = (...definitions: unknown[]): string =>
  makeRef(
    "rule",
    definitions.flatMap((each) => asList(getAt(each, ["rules"])).map((rule) => asNode(rule).ref)),
  );

const without = (rule: unknown, ...keys: string[]): Node =>
  Object.fromEntries(Object.entries(asNode(rule)).filter(([key]) => !keys.includes(key)));

/** Only a preference has a weight. */
export const withKind = (rule: unknown, kind: string): unknown =>
  setAt(kind === "exclusion" ? without(rule, "weight") : rule, ["kind"], kind);

/** The rule, starting again as one that compares two answers, or as one with conditions. */
export const withShared = (rule: unknown, isShared: boolean): Node => ({
  ...without(rule, "guest", "host", "anyOf", "shared"),
  ...(isShared && { shared: {} }),
});

/** The pairs of conditions, any of which makes the rule apply. */
export const casesOf = (rule: unknown): readonly unknown[] =>
  "anyOf" in asNode(rule) ? asList(asNode(rule).anyOf) : [rule];

/** Turns a rule's one pair of conditions into the first of two. */
export function withSecondCase(rule: unknown): Node {
  const first = SIDES.reduce<unknown>((pair, side) => setAt(pair, [side], asNode(rule)[side]), {});
  return { ...without(rule, ...SIDES), anyOf: [first, {}] };
}

/** What is no whole number is kept as typed, so that the check names it. */
export const readDays = (text: string): (number | string)[] =>
  text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map((word) => (/^\d+$/.test(word) ? Number(word) : word));
