import { useTestDatabase } from "../support/database.ts";
import {
  choices,
  container,
  convert,
  fieldsOf,
  jump,
  logic,
  question,
  when,
} from "./typeform-parts.ts";
import { randomAnswers, shownBySql, walk } from "./typeform-walk.ts";

const db = useTestDatabase();

async function expectSamePaths(form, count, leastPaths) {
  const { definition } = convert(form);
  expect(
    (await db.owner.query("select * from app_private.form_faults($1)", [definition])).rows,
  ).toEqual([]);
  const answerSets = randomAnswers(form, count);
  const expected = answerSets.map((answers) => walk(form, answers));
  expect(await shownBySql(db.owner, definition, answerSets)).toEqual(expected);
  expect(new Set(expected.map(String)).size).toBeGreaterThanOrEqual(leastPaths);
}

const pets = { choices: choices("cat", "cow", "dog") };
const comparisons: any[] = [
  ["number", {}, 18, "equal not_equal lower_than lower_equal_than greater_than greater_equal_than"],
  [
    "date",
    {},
    "2024-02-29",
    "on not_on earlier_than earlier_than_or_on later_than later_than_or_on",
  ],
  ["short_text", {}, "car", "equal not_equal begins_with contains not_contains"],
  ["short_text", {}, false, "answered"],
  ["yes_no", {}, false, "is is_not answered"],
  ["legal", {}, true, "is is_not answered"],
  ["dropdown", pets, "The cow", "equal not_equal ends_with"],
  ["dropdown", pets, "The c", "begins_with contains not_contains"],
  ["multiple_choice", pets, "cat", "is is_not", "choice"],
  ["multiple_choice", { ...pets, allow_multiple_selection: true }, "cat", "is is_not", "choice"],
];

test.each(
  comparisons.flatMap(([type, properties, value, ops, kind]) =>
    ops.split(" ").map((op) => [op, type, value, properties, kind]),
  ),
)("%s on a %s with %j jumps as in Typeform, answered or not", (op, type, value, properties, kind) =>
  expectSamePaths(
    {
      fields: [question("q", type, properties), question("between"), question("last")],
      logic: [logic("q", jump("last", when("q", op, value, kind)))],
    },
    25,
    2,
  ),
);

test("jumps into, within, out of and on nested containers lead where Typeform's do", () => {
  const yes = (ref) => when(ref, "is", true);
  const ask = (ref) => question(ref, "yes_no");
  const form = {
    fields: [
      ask("a"),
      ask("b"),
      container(
        "home",
        "group",
        ask("c"),
        container("grid", "matrix", ask("d"), ask("e")),
        ask("f"),
        container("contact", "contact_info", ask("g"), ask("h")),
      ),
      ask("i"),
      container("page", "inline_group", ask("j"), ask("k")),
      ask("l"),
    ],
    logic: [
      logic("a", jump("home", yes("a"))),
      logic("b", jump("e", yes("b"))),
      logic("c", jump("page", { op: "and", vars: [yes("c"), yes("a")] }), jump("f", yes("c"))),
      logic("grid", jump("contact", { op: "or", vars: [yes("d"), when("b", "is", false)] })),
      logic("h", jump("i", yes("h"))),
      logic("contact", jump("k", yes("g"))),
      logic("home", jump("l", when("f", "is_not", true)), jump("page")),
      // At this point "l" has not been asked, whatever its answer will be.
      logic(
        "j",
        jump("end", yes("l")),
        jump("l", { op: "and", vars: [yes("j"), when("l", "is_not", true)] }),
      ),
      logic("page", jump("end", yes("k"))),
    ],
  };
  return expectSamePaths(form, 400, 40);
});

test.each([
  ["number", "equal not_equal lower_than greater_equal_than"],
  ["date", "on not_on earlier_than"],
])("two answers of type %s compare as in Typeform", async (type, ops) => {
  for (const op of ops.split(" ")) {
    const fields = [question("a", type), question("b", type), question("c"), question("last")];
    const form = { fields, logic: [logic("b", jump("last", when("a", op, "b", "field")))] };
    await expectSamePaths(form, 40, 2);
  }
});

const score = (action, value, condition: any = { op: "always", vars: [] }) => ({
  action,
  condition,
  details: {
    target: { type: "variable", value: "score" },
    value: { type: typeof value === "number" ? "constant" : "field", value },
  },
});
const scoreIs = (op, value) => ({
  op,
  vars: [
    { type: "variable", value: "score" },
    { type: "constant", value },
  ],
});

test("a jump reads a score as it stands there, without the questions that were skipped", () => {
  const yes = (ref) => when(ref, "is", true);
  const form = {
    variables: { score: 1 },
    fields: [
      ...["a", "b"].map((ref) => question(ref, "yes_no")),
      question("n", "number", {}, { validations: { max_value: 3 } }),
      ...["c", "d", "e", "f", "g"].map((ref) => question(ref, "yes_no")),
    ],
    logic: [
      logic("e", score("set", 0, yes("e")), jump("g", scoreIs("lower_equal_than", 1))),
      logic(
        "a",
        score("add", 2),
        score("multiply", 2, yes("a")),
        jump("n", when("a", "is", false)),
      ),
      logic("b", score("subtract", 5, yes("b"))),
      logic("n", score("add", "n")),
      logic("c", score("divide", 2, yes("c")), jump("e", scoreIs("greater_than", 3))),
    ],
  };
  expect(convert(form).warnings).toEqual([]);
  expect(fieldsOf(convert(form)).score).toMatchObject({ type: "calculated", display: false });
  return expectSamePaths(form, 300, 8);
});

test("a score that cannot be followed is left out whole, with every jump that reads it", () => {
  const converted = convert({
    variables: { score: 0 },
    fields: ["a", "b", "c", "d"].map((ref) => question(ref, "yes_no")),
    logic: [
      logic("a", score("add", 1), jump("c", when("a", "is", true))),
      logic("b", score("add", 1)),
      logic("c", jump("end", scoreIs("equal", 2))),
    ],
  });
  expect(converted.warnings).toEqual([
    expect.stringMatching(/"b".*calculation of "score".*was reached/),
    expect.stringMatching(/"c".*loses its jump.*"score"/),
    expect.stringMatching(/variable "score" is left out/),
  ]);
  expect(Object.keys(fieldsOf(converted))).toEqual(["a", "b", "c", "d"]);
});

const reading = (type, value, op = "equal") => ({
  op,
  vars: [
    { type, value },
    { type: "constant", value: 1 },
  ],
});

test.each([
  [jump("first"), /jump to "first", because jumps only go forward/],
  [jump("gone"), /jump to "gone", because the form has no such field/],
  [jump("end", when("gone", "is", true)), /"gone" is not a question/],
  [jump("end", when("q", "ends_with", "x")), /"ends_with" has no equivalent/],
  [jump("end", when("q", "equal", "first", "field")), /cannot compare .* "q" with .* "first"/],
  [jump("end", when("first", "is", "emu", "choice")), /has no choice "emu"/],
  [jump("end", reading("variable", "score")), /the variable "score"/],
  [jump("end", reading("hidden", "source")), /the hidden field "source"/],
  [{ action: "add", details: { target: { value: "score" } } }, /calculation of "score"/],
])(
  "logic with no equivalent is a warning that names the field, and the rest stays (%#)",
  (action, cause) => {
    const converted = convert({
      fields: [question("first", "dropdown", pets), question("q"), question("last")],
      logic: [logic("q", action, jump("last"))],
    });
    expect(converted.warnings).toEqual([expect.stringMatching(cause)]);
    expect(converted.warnings[0]).toContain('Field "q"');
    expect(fieldsOf(converted).q.jumps).toEqual([{ to: "last" }]);
  },
);
