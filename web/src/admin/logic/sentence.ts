// Reads any JSON as a sentence about questions, in which no ref or stored value of a choice appears.
import { asNode, isNode } from "../editor/model.ts";
import { findIn, inRowsOf, type Readable, type Scope } from "./scope.ts";
import { conditionShape, isCondition, momentOf, valueShape } from "./shapes.ts";
import type { Phrases } from "./words.ts";

export interface Wording {
  phrases: Phrases;
  /** A text of a definition, in the reader's language. It is empty if there is none. */
  text(text: unknown): string;
  format: {
    locale: string;
    date(iso: string): string;
    time(text: string): string;
    number(value: number, options?: Intl.NumberFormatOptions): string;
  };
}

const GAP = "…";

/** Words in the first of some languages that has any. A quoted answer's ref is left out. */
export function textIn(text: unknown, languages: string[]): string {
  const all = isNode(text)
    ? [...languages.map((each) => text[each]), ...Object.values(text)]
    : [text];
  const words = all.find((each): each is string => typeof each === "string" && each !== "") ?? "";
  return words.replace(/\{\{.*?\}\}/g, GAP);
}

export const quoted = (words: string): string =>
  `“${words.length > 120 ? words.slice(0, 120).trimEnd() + GAP : words}”`;

export const own = <Value>(record: Record<string, Value>, key: unknown): Value | undefined =>
  typeof key === "string" && Object.hasOwn(record, key) ? record[key] : undefined;

/** The question that a value reads, if it reads just that. */
export function questionOf(value: unknown, scope: Scope): Readable | undefined {
  const shape = valueShape(value);
  return shape.is === "field" && !shape.part ? findIn(scope, shape.ref) : undefined;
}

function isMoment(value: unknown, scope: Scope): boolean {
  const shape = valueShape(value);
  const some = (values: readonly unknown[]) => values.some((each) => isMoment(each, scope));
  if (shape.is === "if") return some([shape.node.then, shape.node.else]);
  if (shape.is === "call") {
    const keepsKind = ["min", "max", "coalesce"].includes(shape.name);
    return keepsKind ? some(shape.operands) : shape.name === "addDays";
  }
  return shape.is === "today" || ["date", "time"].includes(questionOf(value, scope)?.type ?? "");
}

/** The words of an operator, or of `not OPERATOR`, after this left side. */
export function operatorWords(op: string, left: unknown, scope: Scope, { phrases }: Wording) {
  const question = questionOf(left, scope);
  return own(
    {
      ...phrases.operators,
      ...(isMoment(left, scope) && phrases.momentOperators),
      ...(question?.multiple && phrases.choicesOperators),
      ...((!question || question.isFact) && phrases.valueOperators),
    },
    op,
  );
}

/** Sentences start in lower case and have no full stop. */
export function sentenceOf(expression: unknown, scope: Scope, wording: Wording): string {
  const { phrases, format, text } = wording;
  const list = (items: string[], type: "conjunction" | "disjunction" = "conjunction") =>
    new Intl.ListFormat(format.locale, { type }).format(items) || GAP;

  function name(ref: unknown, scope: Scope): string {
    const found = findIn(scope, ref);
    const title = text(found?.title);
    if (!title) return found ? phrases.untitled : phrases.lostQuestion;
    return found!.isFact ? title : quoted(title);
  }

  function constant(value: string | number | boolean): string {
    if (typeof value === "boolean") return value ? phrases.yes : phrases.no;
    if (typeof value === "number") {
      return format.number(value, {
        maximumFractionDigits: 12,
        useGrouping: Math.abs(value) > 9999,
      });
    }
    const moment = momentOf(value);
    if (moment) return format[moment](value);
    return value === "" ? phrases.blank : quoted(value);
  }

  /** Brackets go around whatever could run into the words beside it. */
  function operand(value: unknown, scope: Scope): string {
    const shape = valueShape(value);
    const isLong =
      ["if", "rows", "condition"].includes(shape.is) ||
      (shape.is === "call" && shape.operands.length > 1);
    return isLong ? `(${valueWords(value, scope)})` : valueWords(value, scope);
  }

  function clause(condition: unknown, scope: Scope): string {
    const shape = conditionShape(condition);
    if (shape.is === "group" && shape.items.length === 1) return clause(shape.items[0], scope);
    const words = conditionWords(condition, scope);
    const isShort = shape.is === "comparison" || shape.is === "json" || negated(condition, scope);
    return isShort ? words : `(${words})`;
  }

  function valueWords(value: unknown, scope: Scope): string {
    const shape = valueShape(value);
    switch (shape.is) {
      case "gap":
      case "unfinished":
        return GAP;
      case "json":
        return phrases.jsonValue;
      case "today":
        return phrases.today;
      case "constant":
        return constant(shape.value);
      case "condition":
        return phrases.whether(clause(value, scope));
      case "field": {
        const words = name(shape.ref, scope);
        return shape.part ? phrases.partOf(phrases.parts[shape.part]!, words) : words;
      }
      case "if": {
        const { if: test, then, else: otherwise = "" } = shape.node;
        return phrases.choose(clause(test, scope), operand(then, scope), operand(otherwise, scope));
      }
      case "rows": {
        const { of, [shape.name]: inner } = shape.node;
        const say = shape.name === "countRows" ? clause : operand;
        return phrases.rows[shape.name](name(of, scope), say(inner, inRowsOf(scope, of)));
      }
      case "call": {
        const words = own(phrases.functions, shape.name);
        const all = shape.operands.map((each) => operand(each, scope));
        if (words?.between) return all.join(` ${words.between} `);
        const said = words?.sayOfAll?.(list(all)) ?? words?.say?.(all[0] ?? GAP, all[1] ?? GAP);
        return said ?? phrases.jsonValue;
      }
    }
  }

  function comparison(condition: unknown, scope: Scope, isNot = false): string | undefined {
    const shape = conditionShape(condition);
    if (shape.is !== "comparison") return undefined;
    const { left, op, value } = shape;
    const side = (each: unknown) =>
      (valueShape(each).is === "call" ? valueWords : operand)(each, scope);
    if (op === undefined || valueShape(left).is === "gap") {
      return isNot ? undefined : side(left) + (op === undefined ? ` ${GAP}` : "");
    }
    const question = questionOf(left, scope);
    const isOpposite = isNot !== (op === "answered" && value === false);
    // "Is A or B" reads better than "is one of A and B".
    const isAlternatives = op === "in" && !isNot && Array.isArray(value);
    const key = isAlternatives ? (question?.multiple ? "contains" : "eq") : op;
    const verb = operatorWords(`${isOpposite ? "not " : ""}${key}`, left, scope, wording);
    if (!verb) return undefined;
    if (op === "answered") return `${side(left)} ${verb}`;

    const isChoice = question
      ? question.type === "choice"
      : "field" in asNode(left) && !("part" in asNode(left));
    const answer = (each: unknown) => {
      if (!isChoice || typeof each !== "string") return side(each);
      if (!question) return GAP;
      const choice = question.choices?.find((choice) => choice.value === each);
      return choice ? quoted(text(choice.label) || GAP) : phrases.lostChoice;
    };
    const answers = list([value].flat().map(answer), isAlternatives ? "disjunction" : undefined);
    return `${side(left)} ${verb} ${answers}`;
  }

  function negated(condition: unknown, scope: Scope): string | undefined {
    const shape = conditionShape(condition);
    return shape.is === "not" ? comparison(shape.inner, scope, true) : undefined;
  }

  function conditionWords(condition: unknown, scope: Scope): string {
    const shape = conditionShape(condition);
    switch (shape.is) {
      case "group": {
        if (shape.items.length === 1) return conditionWords(shape.items[0], scope);
        const clauses = shape.items.map((each) => clause(each, scope));
        return list(clauses, shape.joiner === "all" ? "conjunction" : "disjunction");
      }
      case "not":
        return negated(condition, scope) ?? phrases.not(clause(shape.inner, scope));
      case "rows": {
        const inner = clause(shape.inner, inRowsOf(scope, shape.of));
        return phrases.rows[shape.name](name(shape.of, scope), inner);
      }
      default:
        return comparison(condition, scope) ?? phrases.jsonCondition;
    }
  }

  const words = (isCondition(expression) ? conditionWords : valueWords)(expression, scope);
  // Spanish contracts these, but a question's own words stay as they are.
  return format.locale.startsWith("es")
    ? words.replace(/“[^”]*”| (de|a) el /g, (all, word) => (word ? ` ${word}l ` : all))
    : words;
}

/** Like `sentenceOf`, in a place that takes only a condition. */
export const conditionSentence = (condition: unknown, scope: Scope, wording: Wording): string =>
  isCondition(condition) ? sentenceOf(condition, scope, wording) : wording.phrases.jsonCondition;
