// Conditions and values as docs/configure/expressions.md tells them. A blank is undefined.

export const TODAY = "2025-06-15";
const DAY = 86_400_000;

const isGiven = (each) => each !== undefined;
const asText = (each) => [each].flat().join(" ");
const joined = (values, separator) =>
  values.filter(isGiven).map(asText).join(separator) || undefined;
const sorted = (values) => values.filter(isGiven).sort((a, b) => (a < b ? -1 : 1));

/** These are blank if any operand is. */
const strict = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  remainder: (a, b) => a % b,
  round: (a) => Math.sign(a) * Math.round(Math.abs(a)),
  truncate: Math.trunc,
  age: (born) => Math.trunc((+TODAY.replaceAll("-", "") - born.replaceAll("-", "")) / 10_000),
  daysBetween: (from, to) => (Date.parse(to) - Date.parse(from)) / DAY,
  addDays: (date, days) => new Date(Date.parse(date) + days * DAY).toJSON().slice(0, 10),
  number: (a) => (typeof a === "boolean" || /^-?\d+(\.\d+)?$/.test(a) ? +a : undefined),
};
const lenient = {
  min: (...values) => sorted(values)[0],
  max: (...values) => sorted(values).at(-1),
  length: (text = "") => [...text].length,
  count: (list = []) => list.length,
  coalesce: (...values) => values.find(isGiven),
  concat: (...values) => joined(values, ""),
  text: (...values) => joined(values, ""),
  all: (...values) => values.every(Boolean),
  any: (...values) => values.some(Boolean),
  not: (value) => !value,
};
const overRows = {
  anyRow: lenient.any,
  everyRow: lenient.all,
  countRows: (...values) => values.filter(Boolean).length,
  sumRows: (...values) => values.filter(isGiven).reduce((a, b) => a + b, 0),
  joinRows: (...values) => joined(values, ", "),
};
export const operations = Object.keys({ ...strict, ...lenient, ...overRows });

function compare(op, answer, value) {
  if (op === "answered") return isGiven(answer) === (value ?? true);
  if (!isGiven(answer) || !isGiven(value)) return false;
  const asSet = (each) => JSON.stringify([each].flat().sort());
  return {
    eq: () => asSet(answer) === asSet(value),
    ne: () => asSet(answer) !== asSet(value),
    lt: () => answer < value,
    lte: () => answer <= value,
    gt: () => answer > value,
    gte: () => answer >= value,
    in: () => [answer].flat().some((each) => value.includes(each)),
    contains: () => answer.includes(value),
    startsWith: () => answer.startsWith(value),
  }[op]();
}

/** `live` has the answers that count. A repeat's are its rows, each with every cell, be it blank. */
export function valueOf(expression, live) {
  if (typeof expression !== "object" || Array.isArray(expression)) {
    return expression === "" ? undefined : expression;
  }
  const part = (each) => valueOf(each, live);
  const { op, left, field, value } = expression;
  if (op) return compare(op, part(left ?? { field, part: expression.part }), part(value));
  if (field) return expression.part ? live[field]?.[expression.part] : live[field];
  if (expression.today) return TODAY;
  if (expression.if) return part(part(expression.if) ? expression.then : expression.else);

  const name = operations.find((each) => Object.hasOwn(expression, each))!;
  if (expression.of) {
    const rows = live[expression.of] ?? [];
    return overRows[name](...rows.map((row) => valueOf(expression[name], { ...live, ...row })));
  }
  const operands = [expression[name]].flat().map(part);
  if (Object.hasOwn(lenient, name)) return lenient[name](...operands);
  const result = operands.every(isGiven) ? strict[name](...operands) : undefined;
  if (typeof result !== "number") return result;
  return Math.abs(result) < 1e15 ? result + 0 : undefined;
}

export const refsIn = (expression): string[] =>
  typeof expression === "object"
    ? Object.entries<any>(expression).flatMap(([key, each]) =>
        key === "field" || key === "of" ? [each] : refsIn(each),
      )
    : [];
