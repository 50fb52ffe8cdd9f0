import { z } from "zod";
import { compare, NoEquivalent, type Question } from "../comparisons.ts";
import type { Condition } from "../definition.ts";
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

/** Finds what a term names; undefined if that is sure to be unanswered. */
export type Lookup = (subject: Term) => Question | undefined;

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
  const variable = vars.find(({ type }) => type === "variable");
  if (variable) throw new NoEquivalent(`it reads the variable "${variable.value}"`);
  const [subject, other] = vars;
  if (!subject || isConstant(subject) || (other ? !isConstant(other) : op !== "answered")) {
    throw new NoEquivalent("it does not compare a question with a fixed value");
  }
  const question = lookup(subject);
  if (question) return compare(question, op, other?.value);
  return op === "answered" ? other?.value === false : op === "equal" && other.value === "";
}
