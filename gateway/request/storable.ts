// Postgres cannot store some things that JSON can say. They are refused here, with a clear error,
// before a driver changes them silently or the server fails on them.
import type { ASTVisitor, ValidationContext } from "postgraphile/graphql";
import { Refusal } from "../errors.ts";
import { limits } from "../limits.ts";

export function findUnstorable(value: unknown, depth = 0): Refusal | undefined {
  if (typeof value === "string" && (value.includes("\0") || !value.isWellFormed())) {
    const message = "Text cannot hold a NUL character or half of a surrogate pair.";
    return new Refusal("INVALID_INPUT", message);
  }
  // 1e999 parses to Infinity, which would be written as null and so clear an answer.
  if (typeof value === "number" && !Number.isFinite(value)) {
    return new Refusal("INVALID_INPUT", "A number is too large.");
  }
  if (typeof value !== "object" || value === null) return undefined;
  if (depth > limits.valueDepth) {
    return new Refusal(
      "LIMIT_EXCEEDED",
      `A value may be at most ${limits.valueDepth} levels deep.`,
    );
  }
  for (const [key, item] of Object.entries(value)) {
    const refusal = findUnstorable(key) ?? findUnstorable(item, depth + 1);
    if (refusal) return refusal;
  }
}

/** The same check, for values written in the query itself. */
export function storableLiteralsRule(context: ValidationContext): ASTVisitor {
  function check(value: unknown): void {
    const refusal = findUnstorable(value);
    if (refusal) context.reportError(refusal);
  }
  return {
    StringValue: ({ value }) => check(value),
    IntValue: ({ value }) => check(Number(value)),
    FloatValue: ({ value }) => check(Number(value)),
  };
}
