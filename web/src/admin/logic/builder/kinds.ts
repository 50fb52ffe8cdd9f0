import { findIn } from "../scope.ts";
import { own } from "../sentence.ts";
import { momentOf, valueShape } from "../shapes.ts";
import { kindOfType, type Context } from "./controls.ts";

/** The kinds that a calculation can give. */
export const PLAIN_KINDS = ["number", "text", "date", "time", "boolean"];

export const plainOf = (kinds: string[]): string[] =>
  kinds.filter((each) => PLAIN_KINDS.includes(each));

/** In a calculation, a single choice is a text. */
export const asValue = (kind?: string) => (kind === "choice" ? "text" : kind);

/** The kind of a value in a place that takes `wanted`. It has none while that is still open. */
export function kindOf(value: unknown, wanted: string[], context: Context): string | undefined {
  const shape = valueShape(value);
  // A string can stand for a date or a time, so the others settle the kind first.
  const shared = (values: readonly unknown[]) =>
    values
      .toSorted((a, b) => +(typeof a === "string") - +(typeof b === "string"))
      .map((each) => asValue(kindOf(each, wanted, context)))
      .find(Boolean);
  switch (shape.is) {
    case "constant":
      if (typeof value !== "string") return typeof value;
      return (!wanted.includes("text") && momentOf(value)) || "text";
    case "unfinished":
      return shape.kind;
    case "today":
      return "date";
    case "condition":
      return "boolean";
    case "field": {
      const found = findIn(context.scope, shape.ref);
      return (
        found && (shape.part ? "text" : kindOfType(context.language, found.type, found.multiple))
      );
    }
    case "if":
      return shared([shape.node.then, shape.node.else]);
    case "rows":
      return shape.name === "joinRows" ? "text" : "number";
    case "call": {
      const known = own(context.language.functions, shape.name);
      if (!known || known.gives) return known?.gives ?? undefined;
      wanted = wanted.filter((each) => known.takes[0]!.includes(each));
      return shared(shape.operands);
    }
  }
}

/** Those of `wanted` that agree with the other values. */
export const agreeingWith = (others: readonly unknown[], wanted: string[], context: Context) =>
  wanted.filter((kind) =>
    others.every((other) => {
      const found = asValue(kindOf(other, wanted, context));
      return !found || found === kind || other === "" || momentOf(other) === kind;
    }),
  );
