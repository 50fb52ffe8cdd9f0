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
  [jump("end", when("q", "equal", "first", "field")), /fixed value/],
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
