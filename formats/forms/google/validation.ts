import { NoEquivalent } from "../comparisons.ts";
import type { Condition, Field } from "../definition.ts";
import { toPattern } from "../patterns.ts";
import type { Rule } from "./api.ts";

type Options = (ref: string, values: string[]) => Partial<Field>;

function numeric(text = ""): number {
  if (!text.trim() || !Number.isFinite(+text)) throw new NoEquivalent(`"${text}" is not a number`);
  return +text;
}

function count(text: string, least: number): number {
  const value = numeric(text);
  if (Number.isInteger(value) && value >= least && value <= 20_000) return value;
  throw new NoEquivalent(`${text} is not a whole number from ${least} to 20,000`);
}

function range([from, to]: string[]): number[] {
  return [numeric(from), numeric(to)].sort((a, b) => a - b);
}

function wanted(text: string | undefined): string {
  if (!text) throw new NoEquivalent("it gives no text to look for");
  return text.normalize();
}

function negatedPattern(_: string, [pattern]: string[]): never {
  throw new NoEquivalent(`a pattern such as ${JSON.stringify(pattern)} cannot be ruled out`);
}

const is = (field: string, op: string, value: unknown): Condition => ({ field, op, value });
const compared =
  (op: string): Options =>
  (ref, [value]) => ({ type: "number", validIf: is(ref, op, numeric(value)) });

/** By Google's number for each rule. */
const textRules: Record<number, Options> = {
  1: compared("gt"),
  2: (_, [min]) => ({ type: "number", min: numeric(min) }),
  3: compared("lt"),
  4: (_, [max]) => ({ type: "number", max: numeric(max) }),
  5: compared("eq"),
  6: compared("ne"),
  7: (_, values) => ({ type: "number", min: range(values)[0], max: range(values)[1] }),
  8(ref, values) {
    const [low, high] = range(values);
    return { type: "number", validIf: { any: [is(ref, "lt", low), is(ref, "gt", high)] } };
  },
  9: () => ({ type: "number" }),
  10: () => ({ type: "number", integer: true }),
  100: (ref, [text]) => ({ validIf: is(ref, "contains", wanted(text)) }),
  101: (ref, [text]) => ({ validIf: { not: is(ref, "contains", wanted(text)) } }),
  102: () => ({ type: "email" }),
  103: () => ({ type: "url" }),
  202: (_, [most]) => ({ maxLength: count(most, 1) }),
  203: (_, [least]) => ({ minLength: count(least, 0) }),
  299: (_, [pattern]) => ({ pattern: toPattern(wanted(pattern), "anywhere") }),
  300: negatedPattern,
  301: (_, [pattern]) => ({ pattern: toPattern(wanted(pattern), "whole") }),
  302: negatedPattern,
};

const checkboxRules: Record<number, Options> = {
  200: (_, [least]) => ({ min: count(least, 0) }),
  201: (_, [most]) => ({ max: count(most, 1) }),
  204: (_, [exactly]) => ({ min: count(exactly, 1), max: count(exactly, 1) }),
};

/** Google allows a question one rule, so the first decides its type and a second has no place. */
export function applyRules(field: Field, rules: Rule[], warn: (message: string) => void): void {
  const known = field.multiple ? checkboxRules : field.type.endsWith("_text") ? textRules : {};
  for (const [index, { code, values, message }] of rules.entries()) {
    try {
      if (index > 0 || !(code in known)) throw new NoEquivalent(`rule ${code} is not known here`);
      Object.assign(field, known[code](field.ref, values), { invalidMessage: message });
    } catch (error) {
      if (!(error instanceof NoEquivalent)) throw error;
      warn(`loses its validation, because ${error.message}.`);
    }
  }
  if (field.type === "long_text" && field.pattern) {
    warn("takes at most 500 characters, because it has a pattern.");
  }
}

const ONE_PER_COLUMN = 205;

export function applyGridRules(
  rows: Field[],
  rules: Rule[],
  warn: (message: string) => void,
): void {
  for (const { code } of rules) {
    if (code !== ONE_PER_COLUMN || !rows[0]?.choices) {
      warn(`loses its validation, because rule ${code} is not known here.`);
      continue;
    }
    for (const [index, row] of rows.entries()) {
      if (index === 0) continue;
      const clash = ({ ref }: Field): Condition =>
        is(row.ref, row.multiple ? "in" : "eq", { field: ref });
      row.validIf = { not: { any: rows.slice(0, index).map(clash) } };
      row.invalidMessage = {
        en: "Choose each column only once.",
        es: "Elija cada columna una sola vez.",
      };
    }
  }
}
