import { NoEquivalent } from "../comparisons.ts";
import type { Conversion } from "../conversion.ts";
import type { Condition, Expression, Field } from "../definition.ts";

// Within the limits of one expression, with room for the condition that reads it.
const MAX_PARTS = 800;
const MAX_DEPTH = 14;

function parts(value: unknown): number {
  if (typeof value !== "object" || value === null) return 1;
  if ("field" in value) return 1 + ("value" in value ? parts(value.value) : 0);
  return Object.values(value).reduce((sum: number, each) => sum + parts(each), 1);
}

function depth(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  return Math.max(0, ...Object.values(value).map(depth)) + (Array.isArray(value) ? 0 : 1);
}

/** Whether a condition is false, or an amount blank, whenever the field has no answer. */
export function needsAnswer(value: Condition | Expression, ref: string): boolean {
  const { field, op, value: constant, all, any } = Object(value);
  const needs = (part: Condition): boolean => needsAnswer(part, ref);
  if (all ?? any) return all ? all.some(needs) : any.every(needs);
  return field === ref && !(op === "answered" && constant === false);
}

/** Typeform's numeric variables, each as an expression of the answers up to the current question. */
export class Scores {
  readonly #initial: Record<string, unknown>;
  readonly #values = new Map<string, Expression>();
  readonly #lost = new Set<string>();

  constructor(initial: Record<string, unknown>) {
    this.#initial = initial;
  }

  valueOf(name: string): Expression {
    const value = this.#values.get(name) ?? this.#initial[name];
    if (this.#lost.has(name) || !(this.#values.has(name) || typeof value === "number")) {
      throw new NoEquivalent(`the variable "${name}" cannot be worked out`);
    }
    return value as Expression;
  }

  /** A score with a part missing would mislead, so nothing reads the variable from here on. */
  lose(name: string): void {
    this.#lost.add(name);
  }

  apply(name: string, action: string, amount: Expression, when?: Condition): void {
    const before = this.valueOf(name);
    // An unanswered question, or a condition that fails, changes nothing.
    const or = (unchanged: Expression, value = amount): Expression => {
      const known = typeof amount === "number" ? value : { coalesce: [value, unchanged] };
      return when ? { if: when, then: known, else: unchanged } : known;
    };
    const terms: Expression[] = Object(before).add ?? [before];
    const negated = typeof amount === "number" ? -amount : { subtract: [0, amount] };
    const after = new Map([
      ["add", { add: [...terms, or(0)] }],
      ["subtract", { add: [...terms, or(0, negated)] }],
      ["multiply", { multiply: [before, or(1)] }],
      ["divide", { divide: [before, or(1)] }],
      ["set", or(before)],
    ]).get(action);
    if (after === undefined) throw new NoEquivalent(`"${action}" is not known`);
    if (parts(after) > MAX_PARTS || depth(after) > MAX_DEPTH) {
      throw new NoEquivalent("the whole calculation is too long");
    }
    this.#values.set(name, after);
  }

  /** A calculated field for each variable that could be followed to the end, by its name. */
  fields(conversion: Conversion): Map<string, Field> {
    const fields = new Map<string, Field>();
    for (const name of Object.keys(this.#initial)) {
      const calculate = this.#values.get(name);
      if (calculate === undefined || this.#lost.has(name)) {
        const cause = this.#lost.has(name) ? "it cannot be worked out" : "nothing changes it";
        conversion.warn(`The variable "${name}" is left out: ${cause}.`);
        continue;
      }
      const ref = conversion.newRef(name);
      fields.set(name, {
        ref,
        type: "calculated",
        title: name,
        as: "number",
        display: false,
        calculate,
      });
    }
    return fields;
  }
}
