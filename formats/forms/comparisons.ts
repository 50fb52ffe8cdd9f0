import type { Condition, Field } from "./definition.ts";
import { choicesOf, type SourceField } from "./source.ts";

/** A source's condition cannot be said in our language. The message completes "because …". */
export class NoEquivalent extends Error {}

/** A field, as its source has it and as it was converted. */
export interface Question {
  source: SourceField;
  field: Field;
}

// Typeform's operators, apart from the negative ones, and ours.
const equality = { is: "eq", equal: "eq" };
const textOps = { ...equality, begins_with: "startsWith", contains: "contains" };
const numberOps = {
  ...equality,
  lower_than: "lt",
  lower_equal_than: "lte",
  greater_than: "gt",
  greater_equal_than: "gte",
};
const dateOps = {
  ...equality,
  on: "eq",
  earlier_than: "lt",
  earlier_than_or_on: "lte",
  later_than: "gt",
  later_than_or_on: "gte",
};

const labelTests = new Map<string, (label: string, text: string) => boolean>([
  ["begins_with", (label, text) => label.startsWith(text)],
  ["ends_with", (label, text) => label.endsWith(text)],
  ["contains", (label, text) => label.includes(text)],
]);

function asBoolean(value: unknown): boolean | undefined {
  if (/^(true|yes|1)$/i.test(String(value))) return true;
  return /^(false|no|0)$/i.test(String(value)) ? false : undefined;
}

function compareChoice({ source, field }: Question, op: string, wanted: string): Condition {
  const choices = field.choices!;
  const byId = choicesOf(source).find(({ id }) => id === wanted);
  const named =
    choices.find(({ value }) => value === wanted) ??
    choices.find(({ value }) => byId && value === (byId.ref ?? byId.label ?? byId.id));
  if (!labelTests.has(op) && !Object.hasOwn(equality, op)) {
    throw new NoEquivalent(`"${op}" does not apply to the choice field "${field.ref}"`);
  }

  // A dropdown may be compared as text, which comes to a test of each label.
  const test = labelTests.get(op) ?? ((label: string) => label === wanted);
  const values = (named ? [named] : choices.filter(({ label }) => test(label, wanted))).map(
    ({ value }) => value,
  );
  if (values.length === 0) throw new NoEquivalent(`"${field.ref}" has no choice "${wanted}"`);
  if (values.length > 1) return { field: field.ref, op: "in", value: values };
  return { field: field.ref, op: field.multiple ? "contains" : "eq", value: values[0] };
}

/** The operators of a field's type, and the value as such a field stores it, if it can. */
function operand(type: string, value: unknown, op: string): [Record<string, string>, unknown] {
  const text = String(value ?? "").normalize();
  switch (type) {
    case "number":
    case "scale":
      return [numberOps, text.trim() && Number.isFinite(+text) ? +text : undefined];
    case "date":
      return [dateOps, /^\d{4}-\d\d-\d\d/.exec(text)?.[0]];
    case "yes_no":
    case "consent":
      return [equality, asBoolean(value)];
    case "email":
      return [textOps, text.trim().toLowerCase() || undefined];
    case "short_text":
    case "long_text":
    case "phone":
    case "url":
      return [textOps, (Object.hasOwn(equality, op) ? text.trim() : text) || undefined];
    default:
      return [{}, undefined];
  }
}

/** Our operator for a comparison of two numbers. */
export function numberOp(op: string): string {
  if (!Object.hasOwn(numberOps, op)) throw new NoEquivalent(`"${op}" does not apply to a number`);
  return numberOps[op as keyof typeof numberOps];
}

/** Our condition for a positive comparison of one question's answer with another's. */
export function compareFields(left: Field, op: string, right: Field): Condition {
  const [ops, others] = [left, right].map(({ type }) => operand(type, "", op)[0]);
  if (ops !== others || !Object.hasOwn(ops, op)) {
    throw new NoEquivalent(
      `"${op}" cannot compare the ${left.type} field "${left.ref}" with the ${right.type} field "${right.ref}"`,
    );
  }
  return { field: left.ref, op: ops[op], value: { field: right.ref } };
}

/** Our condition for a positive comparison of a question with a constant or a choice. */
export function compare(question: Question, op: string, value: unknown): Condition {
  const { ref, type } = question.field;
  if (type === "statement") throw new NoEquivalent(`"${ref}" takes no answer here`);
  const isEquality = Object.hasOwn(equality, op);
  const answered = (yes: boolean): Condition => ({
    field: ref,
    op: "answered",
    ...(!yes && { value: false }),
  });
  if (op === "answered" || (isEquality && type === "file"))
    return answered(asBoolean(value) ?? true);
  if (isEquality && value === "") return answered(false);
  if (type === "choice") {
    return typeof value === "boolean"
      ? answered(value)
      : compareChoice(question, op, String(value));
  }

  const [ops, stored] = operand(type, value, op);
  if (!Object.hasOwn(ops, op)) {
    throw new NoEquivalent(`"${op}" has no equivalent on the ${type} field "${ref}"`);
  }
  if (stored === undefined) {
    const wanted = type === "date" ? "a date as YYYY-MM-DD" : `a ${type} answer`;
    throw new NoEquivalent(`${JSON.stringify(value)} is not ${wanted} for "${ref}"`);
  }
  return { field: ref, op: ops[op], value: stored };
}
