// Random forms and answers. Each answer comes with what docs/configure/forms.md says becomes of it.
import { expressions, kindOfField } from "./form-expression-cases.ts";

const good = (typed, stored = typed) => ({ typed, stored });
const bad = (typed, code) => ({ typed, code });

const choices = ["a", "b", "c"].map((value) => ({ value, label: `Él ${value}` }));
const tags = { a: { t: ["a", "true"] }, b: { t: ["b", "2"] } };
const tagged = choices.map((each) => ({ ...each, tags: tags[each.value] }));
const ordered = ["eq", "ne", "lt", "lte", "gt", "gte", "in"];
const yesNo = [
  good(true),
  good(false),
  good("sí", true),
  good("No", false),
  bad("maybe", "INVALID_YES_NO"),
];

const kinds = [
  {
    field: { type: "number", min: 0, max: 2000 },
    ops: ordered,
    values: [0, 2, 1200.5],
    answers: [
      good(0),
      good(2),
      good("1,200.5", 1200.5),
      bad(-1, "TOO_SMALL"),
      bad("two", "INVALID_NUMBER"),
    ],
  },
  {
    field: { type: "date", max: "2030-01-01" },
    ops: ordered,
    values: ["2005-11-22", "2006-01-02"],
    answers: [good("2005-11-22"), good("1/2/2006", "2006-01-02"), bad("2/30/2005", "INVALID_DATE")],
  },
  {
    field: { type: "short_text", maxLength: 8 },
    ops: ["eq", "ne", "in", "contains", "startsWith"],
    values: ["a.b", '"\\', "é"],
    answers: [
      good(" a.b ", "a.b"),
      good("axb"),
      good('é"\\'),
      good("e\u0301", "é"),
      bad("far too long", "TOO_LONG"),
    ],
  },
  { field: { type: "yes_no" }, ops: ["eq", "ne", "in"], values: [true, false], answers: yesNo },
  { field: { type: "consent" }, ops: ["eq", "ne"], values: [true, false], answers: yesNo },
  {
    field: { type: "choice", choices },
    ops: ["eq", "ne", "in"],
    values: ["a", "b"],
    answers: [good("a"), good("el b", "b"), good("c"), bad("z", "INVALID_CHOICE")],
  },
  {
    field: { type: "choice", choices, multiple: true, max: 2 },
    ops: ["eq", "ne", "in", "contains"],
    values: ["b", "a"],
    answers: [good(["a"]), good(["a", "b"]), good(["c"]), bad(["a", "b", "c"], "TOO_MANY")],
  },
  {
    field: { type: "time" },
    ops: ordered,
    values: ["09:30", "21:00"],
    answers: [good("9:30", "09:30"), good("9 pm", "21:00"), bad("9", "INVALID_TIME")],
  },
  { field: { type: "address" }, answers: [good({ line1: "1 Elm St", city: "a" })] },
  { field: { type: "calculated", as: "number" }, ops: ordered, values: [0, 2], answers: [good(7)] },
  {
    field: { type: "calculated", as: "short_text" },
    ops: ["eq", "ne"],
    values: ["a"],
    answers: [good("x")],
  },
  { field: { type: "calculated", as: "date" }, answers: [good("x")] },
  { field: { type: "statement" } },
  { field: { type: "repeat", max: 2 } },
  { field: { type: "repeat", min: 2 } },
  { field: { type: "repeat" } },
];

// Each would break an engine that pasted refs into SQL, JSON paths or array literals.
const oddRefs = [
  "f",
  'a"b',
  "a\\b",
  "a.b",
  "$x",
  "@ ? (",
  "{a,b}",
  "it's",
  "ñ 🏠",
  "x[0].y",
  "%s",
  "",
];

/** `below(n)` is the source of randomness: a whole number from 0 to n - 1. */
export function randomCase(below: (count: number) => number, answerSets: number) {
  const oneOf = (list) => list[below(list.length)];
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make);
  const formulas = expressions(below);
  // Other conditions only compare fields with constants, and so are compiled to paths.
  const formulaShare = below(3);
  const kindOf = new Map();
  let count = 0;
  const newRef = () => `${oneOf(oddRefs)}${count++}`;

  function newField(inRepeat) {
    const kind = oneOf(inRepeat ? kinds.slice(0, -3) : kinds);
    const field = { ref: newRef(), title: "Q", ...kind.field };
    if (field.type === "repeat") field.fields = some(1, 3, () => newField(true));
    kindOf.set(field, kind);
    return field;
  }
  const sections: any[] = some(1, 4, () => ({
    ref: newRef(),
    fields: some(1, 4, () => newField(false)),
  }));
  const nodes = sections.flatMap((section) => [section, ...section.fields]);
  const readable = (list) => list.filter((each) => each.type && each.type !== "statement");

  function condition(fields, depth = 0) {
    if (fields.length === 0) return undefined;
    const part = () => condition(fields, depth + 1);
    const shape = depth < 2 ? below(7) : 7;
    if (shape < 2) return { not: part() };
    if (shape < 4) return { [shape === 2 ? "all" : "any"]: some(1, 3, part) };
    if (below(5) < formulaShare) return formulas.condition(fields);
    const field = oneOf(fields);
    const { ops, values } = kindOf.get(field);
    if (!ops || !below(5))
      return { field: field.ref, op: "answered", value: oneOf([undefined, false]) };
    const op = oneOf(ops);
    const isList = op === "in" || (field.multiple && op !== "contains");
    return {
      field: field.ref,
      op,
      value: isList ? values.slice(below(values.length)) : oneOf(values),
    };
  }

  /** Gives a field what decides its value: a calculation, or narrowed choices and a check. */
  function decide(field, sources) {
    if (field.type === "calculated") {
      Object.assign(field, { required: undefined, display: oneOf([undefined, false]) });
      field.calculate = formulas.value(kindOfField(field), sources);
      return;
    }
    if (field.type !== "statement" && below(4) < formulaShare)
      field.validIf = condition([field, ...sources]);
    const narrowing = sources.filter((each) => ["choice", "yes_no", "number"].includes(each.type));
    if (field.choices && narrowing.length && below(2)) {
      Object.assign(field, {
        choices: tagged,
        narrowBy: [{ field: oneOf(narrowing).ref, tag: "t" }],
      });
    }
  }

  const everyField = readable(nodes);
  for (const [index, node] of nodes.entries()) {
    const end = index + 1 + (node.type ? 0 : node.fields.length);
    const [earlier, later] = [readable(nodes.slice(0, index)), readable(nodes.slice(end))];
    if (!below(3)) node.visibleIf = condition(below(4) ? earlier : later);
    if (everyField.includes(node)) node.required = oneOf([true, false, condition(everyField)]);
    if (node.type) decide(node, below(5) ? earlier : later);
    node.jumps = some(0, below(3) ? 0 : 2, () => ({
      if: below(6) ? condition(readable(nodes.slice(0, end))) : undefined,
      to: oneOf([...nodes.slice(end, end + 5).map(({ ref }) => ref), "$end"]),
    }));
    for (const cell of node.type === "repeat" ? node.fields : []) {
      const siblings = readable(node.fields).filter((each) => each !== cell);
      if (below(2)) cell.visibleIf = condition(below(3) ? siblings : earlier);
      if (cell.type !== "statement")
        cell.required = oneOf([true, condition([...siblings, ...everyField])]);
      decide(cell, [
        ...readable(node.fields.slice(0, node.fields.indexOf(cell))),
        ...earlier.slice(-2),
      ]);
    }
  }
  const rules = some(0, everyField.length && 3, () => {
    const field = oneOf(everyField);
    const cells = readable(field.fields ?? []);
    if (cells.length)
      return { if: condition([...cells, field]), field: oneOf(cells).ref, message: "No" };
    return { if: condition(everyField), field: below(3) ? field.ref : undefined, message: "No" };
  });

  function answersTo(fields) {
    const answer = (field) =>
      field.fields
        ? { rows: some(1, 3, () => answersTo(field.fields)) }
        : oneOf(kindOf.get(field).answers);
    return Object.fromEntries(
      readable(fields).flatMap((field) => (below(4) ? [[field.ref, answer(field)]] : [])),
    );
  }
  // The second save changes some answers, and clears others.
  const saves = some(answerSets, answerSets, () => {
    const second = answersTo(everyField.filter(() => below(2)));
    for (const { ref } of everyField)
      if (!below(10)) second[ref] = { typed: oneOf([null, " ", []]), clears: true };
    return [answersTo(everyField), second];
  });
  return { form: JSON.parse(JSON.stringify({ code: "f", title: "F", sections, rules })), saves };
}

export function mapValues(object, change) {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, change(value, key)]),
  );
}

/** The answers as a client sends them. */
export const asTyped = (answers) =>
  mapValues(answers, (each) => each.rows?.map(asTyped) ?? each.typed);
