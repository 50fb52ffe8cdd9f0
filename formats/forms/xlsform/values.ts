// XPath converts between types as it goes, and the form language does not. So each value carries its kind.
import { Unsupported } from "./losses.ts";

export type Test = { [key: string]: unknown };
/** A condition, or what it always comes to. */
export type Truth = boolean | Test;
export type Expression = string | number | boolean | Test;

export type Kind = "text" | "number" | "date" | "time" | "yes_no" | "choice" | "choices" | "file";

export interface Value {
  kind: Kind;
  is: Expression;
  /** The values of a question's choices, by their name. A name that is used twice has two. */
  choices?: Map<string, string[]>;
}

export const NEVER: Test = { left: true, op: "eq", value: false };
export const BLANK: Value = { kind: "text", is: "" };
const EPOCH = "1970-01-01";

export const text = (is: Expression): Value => ({ kind: "text", is });
export const number = (is: Expression): Value => ({ kind: "number", is });
export const yesNo = (is: Truth): Value => ({ kind: "yes_no", is });

const isAnswer = (is: Expression): is is Test =>
  typeof is === "object" && "field" in is && !("op" in is);

export const asTest = (truth: Truth): Test =>
  typeof truth === "object" ? truth : truth ? { not: NEVER } : NEVER;

export function test(left: Expression, op: string, value?: unknown): Test {
  return { ...(isAnswer(left) ? left : { left }), op, ...(value !== undefined && { value }) };
}

export function not(truth: Truth): Truth {
  if (typeof truth === "boolean") return !truth;
  if (truth.op === "answered")
    return { ...truth, value: truth.value === false ? undefined : false };
  return (truth.not as Test | undefined) ?? { not: truth };
}

function join(key: "all" | "any", truths: Truth[]): Truth {
  const decisive = key === "any";
  if (truths.includes(decisive)) return decisive;
  const parts = truths.flatMap((each) =>
    typeof each === "boolean" ? [] : ((each[key] as Test[]) ?? [each]),
  );
  const distinct = [...new Map(parts.map((part) => [JSON.stringify(part), part])).values()];
  return distinct.length > 1 ? { [key]: distinct } : (distinct[0] ?? !decisive);
}

export const all = (...truths: Truth[]): Truth => join("all", truths);
export const any = (...truths: Truth[]): Truth => join("any", truths);

export const answered = ({ is }: Value): Truth =>
  typeof is === "object" ? test(is, "answered") : is !== "";

export function numberIn(written: string): number | undefined {
  return /^\s*-?(\d{1,15}(\.\d*)?|\.\d+)\s*$/.test(written) ? Number(written) : undefined;
}

export function isDate(written: unknown): written is string {
  if (typeof written !== "string" || !/^(?!0000)\d{4}-\d\d-\d\d$/.test(written)) return false;
  return new Date(written).toJSON()?.startsWith(written) ?? false;
}

export const timeIn = (written: unknown): string | undefined =>
  String(written).match(/^(([01]\d|2[0-3]):[0-5]\d)(:00(\.0+)?)?$/)?.[1];

function mismatch({ kind }: Value, wanted: string): never {
  const names: Partial<Record<Kind, string>> = {
    choices: "several choices",
    yes_no: "a condition",
  };
  throw new Unsupported(`it uses ${names[kind] ?? `a ${kind}`} as ${wanted}`);
}

/** Whether one of these values of a select question is chosen. */
export function hasChosen({ kind, is }: Value, values: string[]): Truth {
  if (values.length === 0) return false;
  return values.length > 1
    ? test(is, "in", values)
    : test(is, kind === "choice" ? "eq" : "contains", values[0]);
}

export function asText(value: Value): Expression {
  const { kind, is, choices } = value;
  if (kind === "file") mismatch(value, "a text");
  if (typeof is !== "object") return String(is);
  const repeated = [...(choices ?? [])].filter(([, values]) => values.length > 1);
  if (repeated.length === 0) return kind === "text" ? is : { text: is };
  if (kind === "choices") throw new Unsupported("it reads the names of choices that share one");
  return {
    coalesce: [
      ...repeated.map(([name, values]) => ({ if: hasChosen(value, values), then: name })),
      { text: is },
    ],
  };
}

export function asNumber(value: Value): Expression {
  const { kind, is } = value;
  if (kind === "number") return is;
  if (kind === "date" || isDate(is)) return { daysBetween: [EPOCH, is] };
  if (kind === "time") mismatch(value, "a number");
  if (kind === "yes_no") return typeof is === "boolean" ? Number(is) : { number: is };
  return (typeof is === "string" ? numberIn(is) : undefined) ?? { number: asText(value) };
}

export function asDate(value: Value): Expression {
  if (value.kind === "date" || isDate(value.is)) return value.is;
  return value.kind === "number"
    ? { addDays: [EPOCH, { truncate: value.is }] }
    : mismatch(value, "a date");
}

export function asTime(value: Value): Expression {
  return value.kind === "time" ? value.is : (timeIn(value.is) ?? mismatch(value, "a time"));
}

export function asTruth(value: Value): Truth {
  const { kind, is } = value;
  if (typeof is !== "object") return Boolean(is);
  if (kind === "number") return test(is, "ne", 0);
  if (kind !== "yes_no") return answered(value);
  return ["op", "all", "any", "not"].some((key) => key in is) ? is : test(is, "eq", true);
}

/** The values as one kind, for a function that may give any of them. A blank goes with every kind. */
export function alike(values: Value[]): { kind: Kind; each: Expression[] } {
  const kinds = new Set(values.filter(({ is }) => is !== "").map(({ kind }) => kind));
  const [kind] = kinds;
  if (kinds.size === 1 && ["number", "date", "time", "yes_no"].includes(kind))
    return { kind, each: values.map(({ is }) => is) };
  // As a text, a date could no longer be compared or counted with.
  if (kinds.has("date"))
    return { kind: "date", each: values.map((value) => value.is && asDate(value)) };
  return { kind: "text", each: values.map(asText) };
}

const mirrored: Record<string, string> = { eq: "eq", lt: "gt", lte: "gte", gt: "lt", gte: "lte" };

/** Compares two values as times, as dates or else as numbers. */
export function compare(a: Value, op: string, b: Value): Truth {
  if (a.is === "" || b.is === "") return false;
  const isDay = ({ kind, is }: Value): boolean => kind === "date" || isDate(is);
  const convert = [a.kind, b.kind].includes("time")
    ? asTime
    : isDay(a) && isDay(b)
      ? asDate
      : asNumber;
  if (
    convert === asNumber &&
    [a, b].some(isDay) &&
    [a, b].some(({ kind, is }) => kind === "text" && !isDate(is))
  ) {
    throw new Unsupported("it compares a date with a text");
  }
  const [left, right] = [convert(a), convert(b)];
  if (typeof left === "object") return test(left, op, right);
  if (typeof right === "object") return test(right, mirrored[op], left);
  return left === right ? op.includes("e") : op.startsWith(left < right ? "l" : "g");
}

function equalsConstant(value: Value, constant: string | number): Truth {
  const { kind, is, choices } = value;
  if (constant === "") return not(answered(value));
  if (kind === "yes_no") {
    const word = ["false", "true", "0", "1"].indexOf(String(constant));
    return word < 0 ? mismatch(value, "a text") : test(is, "eq", word % 2 === 1);
  }
  if (choices) {
    const fits = (name: string): boolean =>
      (typeof constant === "number" ? numberIn(name) : name) === constant;
    const values = [...choices].flatMap(([name, each]) => (fits(name) ? each : []));
    if (kind === "choice") return hasChosen(value, values);
    if (/\s/.test(String(constant)))
      throw new Unsupported("it depends on the order in which choices were picked");
    return any(...values.map((each) => test(is, "eq", [each])));
  }
  if (kind === "text" && typeof constant === "string") return test(is, "eq", constant);
  return compare(value, "eq", typeof constant === "number" ? number(constant) : text(constant));
}

export function equals(a: Value, b: Value): Truth {
  if (typeof a.is !== "object" && typeof b.is === "object") return equals(b, a);
  if (typeof a.is === "object" && typeof b.is !== "object" && typeof b.is !== "boolean")
    return equalsConstant(a, b.is);
  const kinds = [a.kind, b.kind];
  if (kinds.includes("yes_no")) {
    const [left, right] = [asTruth(a), asTruth(b)];
    return any(all(left, right), all(not(left), not(right)));
  }
  if (typeof a.is === "string" && typeof b.is === "string") return a.is === b.is;
  const isText = kinds.every((kind) => ["text", "choice", "choices"].includes(kind));
  const same = isText ? test(asText(a), "eq", asText(b)) : compare(a, "eq", b);
  // Two blank answers are the same empty text. A sum that has no value equals nothing.
  const areTexts = isText || (isAnswer(a.is) && isAnswer(b.is));
  return any(same, areTexts && all(not(answered(a)), not(answered(b))));
}

/** Refuses what publishing would, and leaves two levels for the conditions of the groups around it. */
export function withinLimits<T extends Expression>(expression: T): T {
  let parts = 0;
  const visit = (part: unknown, depth: number): void => {
    if (Array.isArray(part)) return part.forEach((each) => visit(each, depth));
    if (++parts > 1000 || depth > 18) throw new Unsupported("it is too large or too deeply nested");
    if (typeof part === "number" && !(Math.abs(part) < 1e15))
      throw new Unsupported("it holds a number of over 15 digits");
    if (typeof part !== "object") return;
    for (const [key, each] of Object.entries(part!))
      if (!["field", "op", "of"].includes(key)) visit(each, depth + 1);
  };
  visit(expression, 1);
  return expression;
}
