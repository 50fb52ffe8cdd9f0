// XPath's operators and ODK's functions of single values: https://getodk.github.io/xforms-spec/#xpath-functions
import { Unsupported } from "./losses.ts";
import {
  alike,
  all,
  answered,
  any,
  asDate,
  asNumber,
  asText,
  asTruth,
  BLANK,
  compare,
  equals,
  hasChosen,
  not,
  number,
  test,
  text,
  yesNo,
  type Expression,
  type Test,
  type Truth,
  type Value,
} from "./values.ts";

/** One list for a chain such as `a + b + c`, which would soon be nested too deep. */
function chain(key: string, parts: Expression[]): Expression {
  const flat = parts.flatMap((part) =>
    typeof part === "object" && key in part ? (part[key] as Expression[]) : [part],
  );
  return flat.length > 1 ? { [key]: flat } : (flat[0] ?? "");
}

const isWhole = ({ is }: Value): boolean => Number.isInteger(is);

function add(a: Value, b: Value): Value {
  if (a.kind === "date" && isWhole(b)) return { kind: "date", is: { addDays: [a.is, b.is] } };
  return number(chain("add", [asNumber(a), asNumber(b)]));
}

function subtract(a: Value, b: Value): Value {
  if (a.kind === "date" && b.kind === "date") return number({ daysBetween: [b.is, a.is] });
  if (a.kind === "date" && isWhole(b)) return add(a, number(-b.is));
  if (a.is === 0 && typeof b.is === "number") return number(0 - b.is);
  return number({ subtract: [asNumber(a), asNumber(b)] });
}

export function choose(truth: Truth, a: Value, b: Value): Value {
  if (typeof truth === "boolean") return truth ? a : b;
  if (a.is === "") return b.is === "" ? BLANK : choose(not(truth), b, a);
  const { kind, each } = alike([a, b]);
  const first = { if: truth, then: each[0] };
  if (each[1] === "") return { kind, is: first };
  // A constant is never blank, so a long ladder of them can lie flat.
  const isLadder =
    typeof each[0] !== "object" && ["if", "coalesce"].some((key) => (each[1] as Test)[key]);
  return { kind, is: isLadder ? chain("coalesce", [first, each[1]]) : { ...first, else: each[1] } };
}

export function coalesce(...values: Value[]): Value {
  const { kind, each } = alike(values);
  return {
    kind,
    is: chain(
      "coalesce",
      each.filter((is) => is !== ""),
    ),
  };
}

function search(op: "contains" | "startsWith", whole: Value, part: Value): Truth {
  const [left, right] = [asText(whole), asText(part)];
  if (typeof left === "string" && typeof right === "string")
    return left[op === "contains" ? "includes" : op](right);
  return any(not(answered(part)), left !== "" && test(left, op, right));
}

function selected(list: Value, name: Value): Truth {
  const wanted = asText(name);
  if (typeof wanted === "string" && list.choices)
    return hasChosen(list, list.choices.get(wanted.trim()) ?? []);
  if (typeof list.is === "string") {
    return any(
      ...list.is
        .split(/\s+/)
        .filter(Boolean)
        .map((each) => equals(name, text(each))),
    );
  }
  const spaced = (value: Value): Value => text({ concat: [" ", asText(value), " "] });
  return all(answered(name), test(spaced(list).is, "contains", spaced(name).is));
}

function countSelected(list: Value): Value {
  if (list.kind === "choices") return number({ count: list.is });
  if (list.kind === "choice") return number({ number: answered(list) });
  throw new Unsupported("it counts the choices of what is not a select question");
}

/** In ODK one blank makes the result blank. */
function extreme(key: "min" | "max", values: Value[]): Value {
  const areDates = values.every(({ kind }) => kind === "date");
  const each = values.map(areDates ? asDate : asNumber);
  return choose(
    all(...values.map(answered)),
    { kind: areDates ? "date" : "number", is: chain(key, each) },
    BLANK,
  );
}

function power(base: Value, exponent: Value): Value {
  if (!isWhole(exponent) || +exponent.is < 1 || +exponent.is > 10)
    throw new Unsupported("it uses pow() with a power other than 1 to 10");
  return number(chain("multiply", Array(exponent.is).fill(asNumber(base))));
}

/** Each takes at least as many arguments as it declares. */
const functions: Record<string, (...values: Value[]) => Value> = {
  or: (a, b) => yesNo(any(asTruth(a), asTruth(b))),
  and: (a, b) => yesNo(all(asTruth(a), asTruth(b))),
  "=": (a, b) => yesNo(equals(a, b)),
  "!=": (a, b) => yesNo(not(equals(a, b))),
  "<": (a, b) => yesNo(compare(a, "lt", b)),
  "<=": (a, b) => yesNo(compare(a, "lte", b)),
  ">": (a, b) => yesNo(compare(a, "gt", b)),
  ">=": (a, b) => yesNo(compare(a, "gte", b)),
  "+": add,
  "-": subtract,
  "*": (a, b) =>
    number(
      typeof a.is === "number" && typeof b.is === "number"
        ? Number((a.is * b.is).toPrecision(15))
        : chain("multiply", [asNumber(a), asNumber(b)]),
    ),
  div: (a, b) => number({ divide: [asNumber(a), asNumber(b)] }),
  mod: (a, b) => number({ remainder: [asNumber(a), asNumber(b)] }),
  true: () => yesNo(true),
  false: () => yesNo(false),
  not: (a) => yesNo(not(asTruth(a))),
  boolean: (a) => yesNo(asTruth(a)),
  "boolean-from-string": (a) =>
    yesNo(any(...["true", "1"].map((word) => equals(text(asText(a)), text(word))))),
  if: (a, b, c) => choose(asTruth(a), b, c),
  coalesce: (a, b) => coalesce(a, b),
  selected: (a, b) => yesNo(selected(a, b)),
  "count-selected": countSelected,
  string: (a) => text(asText(a)),
  concat: (...values) =>
    text(
      chain(
        "concat",
        values.map(asText).filter((is) => is !== ""),
      ),
    ),
  "string-length": (a) => number({ length: asText(a) }),
  contains: (a, b) => yesNo(search("contains", a, b)),
  "starts-with": (a, b) => yesNo(search("startsWith", a, b)),
  number: (a) => number(asNumber(a)),
  int: (a) => number({ truncate: asNumber(a) }),
  round: (a, places = number(0)) => number({ round: [asNumber(a), asNumber(places)] }),
  abs: (a) => number({ max: [asNumber(a), { subtract: [0, asNumber(a)] }] }),
  pow: power,
  min: (a, ...more) => extreme("min", [a, ...more]),
  max: (a, ...more) => extreme("max", [a, ...more]),
  today: () => ({ kind: "date", is: { today: true } }),
  date: (a) => ({ kind: "date", is: asDate(a) }),
  "decimal-date-time": (a) => number(asNumber(a)),
};

const MORE_ARGUMENTS: Record<string, number> = {
  concat: Infinity,
  min: Infinity,
  max: Infinity,
  round: 1,
};

/** The arguments are worked out last, so that an unknown function is the cause that is named. */
export function callFunction(name: string, args: (() => Value)[]): Value {
  if (!Object.hasOwn(functions, name)) throw new Unsupported(`it uses ${name}()`);
  const spare = args.length - functions[name].length;
  if (spare < 0 || spare > (MORE_ARGUMENTS[name] ?? 0))
    throw new Unsupported(`it gives ${name}() ${args.length} arguments`);
  return functions[name](...args.map((arg) => arg()));
}
