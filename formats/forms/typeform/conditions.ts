import { z } from "zod";
import { compare, compareFields, NoEquivalent, numberOp, type Question } from "../comparisons.ts";
import type { Condition, Expression } from "../definition.ts";
import { listOf, text } from "../source.ts";

/** A node of a Typeform condition: an `op` over `vars`, or a `type` and a `value`. */
export interface Term {
  op?: string;
  vars: Term[];
  type?: string;
  value?: unknown;
}

export const term: z.ZodType<Term> = z.object({
  op: text,
  vars: listOf(z.lazy(() => term)),
  type: text,
  value: z.unknown().optional(),
});

/** Finds what a term names, at one place in the form. */
export interface Lookup {
  /** Undefined if it is sure to be unanswered. */
  question(subject: Term): Question | undefined;
  variable(name: string): Expression;
}

/** A term as a number: a constant, a variable, or the answer to a number or a scale. */
export function asNumber(term: Term | undefined, lookup: Lookup): Expression {
  if (term?.type === "variable") return lookup.variable(String(term.value));
  if (term?.type === "constant" && typeof term.value === "number") return term.value;
  const field = term?.type === "field" ? lookup.question(term)?.field : undefined;
  if (field && ["number", "scale"].includes(field.type)) return { field: field.ref };
  throw new NoEquivalent(`${JSON.stringify(term?.value ?? "")} is not a number`);
}

// These hold for an unanswered question. Our `ne` does not, so they become `not`.
const opposites = new Map([
  ["is_not", "is"],
  ["not_equal", "equal"],
  ["not_contains", "contains"],
  ["not_on", "on"],
]);

function join(op: "and" | "or", parts: (Condition | boolean)[]): Condition | boolean {
  const decisive = op === "or";
  if (parts.includes(decisive)) return decisive;
  const open = parts.filter((part) => typeof part !== "boolean");
  if (open.length <= 1) return open[0] ?? !decisive;
  // Typeform's editor can nest a long list in pairs, deeper than a condition of ours may go.
  return op === "and"
    ? { all: open.flatMap((part) => ("all" in part ? part.all : part)) }
    : { any: open.flatMap((part) => ("any" in part ? part.any : part)) };
}

/** Our condition, or true or false if the outcome does not depend on any answer. */
export function convertCondition(condition: Term, lookup: Lookup): Condition | boolean {
  const { op = "", vars } = condition;
  if (op === "always") return true;
  if (op === "and" || op === "or") {
    return join(
      op,
      vars.map((part) => convertCondition(part, lookup)),
    );
  }
  if (opposites.has(op)) {
    const positive = convertCondition({ op: opposites.get(op), vars }, lookup);
    return typeof positive === "boolean" ? !positive : { not: positive };
  }

  const isConstant = ({ type }: Term): boolean => type === "constant" || type === "choice";
  const [subject, other] = vars;
  if (vars.some(({ type }) => type === "variable")) {
    return { left: asNumber(subject, lookup), op: numberOp(op), value: asNumber(other, lookup) };
  }
  if (!subject || isConstant(subject) || (!other && op !== "answered")) {
    throw new NoEquivalent("it does not compare a question with a value");
  }
  const question = lookup.question(subject);
  if (other && !isConstant(other)) {
    const second = lookup.question(other);
    return question && second ? compareFields(question.field, op, second.field) : false;
  }
  if (question) return compare(question, op, other?.value);
  return op === "answered" ? other?.value === false : op === "equal" && other.value === "";
}
