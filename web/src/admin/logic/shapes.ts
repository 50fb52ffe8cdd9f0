// Tells the shapes of the condition language apart. What fits none of them is left to the JSON tab.
import { asList, asNode, isNode, type Node } from "../editor/model.ts";

// The API refuses each of these gaps, so a half-built expression is saved but cannot be published.
export const NO_CONDITION: Node = { op: "eq" };
export const NO_VALUE: Node = {};
/** A constant that is still to be given, with what has been typed for it. */
export const noConstant = (kind: string, typed?: string): Node =>
  typed ? { unfinished: kind, typed } : { unfinished: kind };

export const ADDRESS_PARTS = ["line1", "line2", "city", "region", "postalCode", "country"];
export const ROW_VALUES = ["countRows", "sumRows", "joinRows"] as const;
export const ROW_TESTS = ["anyRow", "everyRow"] as const;

const hasOnly = (node: Node, ...keys: string[]): boolean =>
  Object.keys(node).every((key) => keys.includes(key));

export type ConditionShape =
  | { is: "group"; joiner: "all" | "any"; items: readonly unknown[] }
  | { is: "not"; inner: unknown }
  | { is: "rows"; name: (typeof ROW_TESTS)[number]; of: unknown; inner: unknown }
  | { is: "comparison"; left: unknown; op: unknown; value: unknown }
  | { is: "json" };

export function conditionShape(node: unknown): ConditionShape {
  if (!isNode(node)) return { is: "json" };
  for (const joiner of ["all", "any"] as const) {
    const items = node[joiner];
    if (Array.isArray(items) && hasOnly(node, joiner)) return { is: "group", joiner, items };
  }
  if ("not" in node && hasOnly(node, "not")) return { is: "not", inner: node.not };
  for (const name of ROW_TESTS) {
    if (name in node && hasOnly(node, name, "of")) {
      return { is: "rows", name, of: node.of, inner: node[name] };
    }
  }
  const { op, value, ...side } = node;
  if (hasOnly(side, "field", "part")) return { is: "comparison", left: side, op, value };
  if (hasOnly(side, "left")) return { is: "comparison", left: side.left, op, value };
  return { is: "json" };
}

export const isCondition = (value: unknown): boolean =>
  ["op", "left", "all", "any", "not", ...ROW_TESTS].some((key) => key in asNode(value));

export type ValueShape =
  | { is: "gap" | "today" | "condition" | "json" }
  | { is: "unfinished"; kind: string; typed: string }
  | { is: "constant"; value: string | number | boolean }
  | { is: "field"; ref: unknown; part?: string }
  | { is: "if"; node: Node }
  | { is: "rows"; name: (typeof ROW_VALUES)[number]; node: Node }
  | { is: "call"; name: string; operands: readonly unknown[] };

export function valueShape(value: unknown): ValueShape {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") {
    return { is: "constant", value };
  }
  if (value === undefined) return { is: "gap" };
  if (!isNode(value)) return { is: "json" };
  const [name, ...more] = Object.keys(value);
  if (name === undefined) return { is: "gap" };
  if (isCondition(value)) return { is: "condition" };
  if ("unfinished" in value) {
    return { is: "unfinished", kind: String(value.unfinished), typed: String(value.typed ?? "") };
  }
  if ("field" in value && hasOnly(value, "field", "part")) {
    const part = ADDRESS_PARTS.find((each) => each === value.part);
    return part === value.part ? { is: "field", ref: value.field, part } : { is: "json" };
  }
  if ("if" in value && hasOnly(value, "if", "then", "else")) return { is: "if", node: value };
  const rows = ROW_VALUES.find((each) => each in value && hasOnly(value, each, "of", "separator"));
  if (rows) return { is: "rows", name: rows, node: value };
  if (more.length > 0) return { is: "json" };
  if (value.today === true) return { is: "today" };
  return { is: "call", name, operands: [value[name]].flat() };
}

/** Whether it has a gap that the menus left. */
export function isUnfinished(expression: unknown): boolean {
  if (Array.isArray(expression)) return expression.length === 0 || expression.some(isUnfinished);
  if (!isNode(expression)) return false;
  const lacksLeft = "op" in expression && !("field" in expression || "left" in expression);
  return lacksLeft || "unfinished" in expression || isUnfinished(Object.values(expression));
}

/** The kind that a string constant is written as, if it is more than a text. */
export function momentOf(text: unknown): "date" | "time" | undefined {
  if (typeof text !== "string") return undefined;
  if (/^([01]\d|2[0-3]):[0-5]\d$/.test(text)) return "time";
  return /^\d{4}-\d\d-\d\d$/.test(text) && !isNaN(Date.parse(text)) ? "date" : undefined;
}

/** Each ref that an expression reads, with the constants that it is compared with and its repeat. */
export function readsOf(
  expression: unknown,
  rowsOf?: unknown,
): { ref: unknown; values: readonly unknown[]; rowsOf?: unknown }[] {
  if (!isNode(expression)) return asList(expression).flatMap((each) => readsOf(each, rowsOf));
  const { field, of, left, value } = expression;
  const compared = field ?? (isCondition(left) ? undefined : asNode(left).field);
  return [
    ...(compared === undefined ? [] : [{ ref: compared, values: [value].flat(), rowsOf }]),
    ...(of === undefined ? [] : [{ ref: of, values: [], rowsOf }]),
    ...readsOf(Object.values(expression), of ?? rowsOf),
  ];
}
