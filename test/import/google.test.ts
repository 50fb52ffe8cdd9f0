import { convertForm } from "../../formats/forms/convert.ts";
import { useTestDatabase } from "../support/database.ts";
import { ask, at, option, page, radio, refOf, savedPage } from "./google-parts.ts";
import { convert, fieldsOf } from "./typeform-parts.ts";

const db = useTestDatabase();
const Q = refOf(1);

async function checked(source) {
  const converted = convert(source);
  const faults = await db.owner.query("select * from app_private.form_faults($1)", [
    converted.definition,
  ]);
  expect(faults.rows).toEqual([]);
  return converted;
}

/** The messages of the problems that the engine finds with each set of answers. */
async function problems({ definition }, answerSets) {
  const { rows } = await db.owner.query(
    `select array(select p.message from unnest(e.problems) p) as messages
     from app_private.compile_form($1) plan, jsonb_array_elements($2) with ordinality a (answers, position),
       app_private.merge_answers(plan, '{}', '{}', a.answers, '{}') m,
       app_private.evaluate_form(plan, m.answers, m.flaws, '{}') e
     order by a.position`,
    [definition, JSON.stringify(answerSets)],
  );
  return rows.map(({ messages }) => messages);
}

const abc = ["a", "b", "c"].map((text) => option(text));
const grid = (multiple, more = {}) =>
  at({
    0: 9,
    1: "Chores",
    3: 7,
    4: [1, 2].map((id) => at({ 0: id, 1: abc, 3: [`Row ${id}`], 11: [multiple] })),
    ...more,
  });

describe("a public page", () => {
  test.each<any>([
    [1, { 2: 1 }, { type: "long_text", required: true }],
    [
      2,
      { 1: [option("a"), option("")], 8: 1 },
      { choices: [{ value: "a" }], allowOther: true, order: "random" },
    ],
    [3, { 1: abc }, { type: "choice" }],
    [4, { 1: abc }, { multiple: true }],
    [
      5,
      { 1: [["0"], ["1"], ["2"]], 3: ["Low", ""] },
      { type: "scale", min: 0, max: 2, labels: { min: "Low" } },
    ],
    [9, { 7: [0, 1] }, { type: "date" }],
    [10, { 6: [0] }, { type: "time" }],
  ])("a question of type %d keeps its options", async (type, entry, expected) => {
    const converted = await checked(page([ask(1, type, entry)]));
    expect(converted.definition.sections[0].fields).toMatchObject([expected]);
    expect(converted.warnings).toEqual([]);
  });

  test("a date with a time is two fields, and the time is needed once there is a date", async () => {
    const converted = await checked(page([ask(1, 9, { 7: [1, 1] })]));
    const date = { [Q]: "2030-01-02" };
    const found = await problems(converted, [{}, date, { ...date, [`${Q}-time`]: "09:30" }]);
    expect(found.map(({ length }) => length)).toEqual([0, 1, 0]);
  });

  test("the form's texts, its links and its email question are kept", async () => {
    const link = [null, 'Read <a href="https://example.org/?a&amp;b">the rules</a>'];
    const note = at({ 0: 2, 1: "Rules", 2: "Read the rules", 3: 6, 12: link });
    const { definition } = await checked(
      page([note], { 0: "Hello", 2: ["Thanks"], 10: at({ 6: 3 }) }),
    );
    expect(definition).toMatchObject({
      code: "room-offer",
      description: "Hello",
      submitMessage: "Thanks",
    });
    expect(definition.sections[0].fields).toMatchObject([
      { type: "email", required: true },
      { type: "statement", description: "Read the rules (https://example.org/?a&b)" },
    ]);
  });

  test.each<any>([
    [1, ["5"], ["5.1"], ["5", "x"]],
    [2, ["5"], ["5"], ["4.9"]],
    [3, ["5"], ["4.9"], ["5"]],
    [4, ["5"], ["5"], ["5.1"]],
    [5, ["5"], ["5"], ["6"]],
    [6, ["5"], ["6"], ["5"]],
    [7, ["1", "5"], ["1", "5"], ["0", "6"]],
    [8, ["1", "5"], ["0", "6"], ["1", "5"]],
    [9, null, ["1.5"], ["x"]],
    [10, null, ["2"], ["1.5"]],
    [100, ["a.b"], ["xa.by"], ["axb"]],
    [101, ["a"], ["b"], ["bab"]],
    [102, null, ["a@example.org"], ["a"]],
    [103, null, ["https://example.org"], ["a b"]],
    [202, ["2"], ["ab"], ["abc"]],
    [203, ["2"], ["ab"], ["a"]],
    [299, ["^a|\\d{2}"], ["ab", "x12y"], ["ba1"]],
    [301, ["[\\w-.]+@[a-z0-9-_]+"], ["a-.b@c_-"], ["a@b c"]],
    [200, ["2"], [["a", "b"]], [["a"]]],
    [201, ["1"], [["a"]], [["a", "b"]]],
    [204, ["2"], [["a", "b"]], [["a"], ["a", "b", "c"]]],
  ])(
    "rule %d with %j takes %j and refuses %j in its own words",
    async (code, values, good, bad) => {
      const rules = [[0, code, values, "Not so"]];
      const question = Array.isArray(good[0])
        ? ask(1, 4, { 1: abc, 4: rules })
        : ask(1, 0, { 4: rules });
      const converted = await checked(page([question]));
      const answerSets = [null, ...good, ...bad].map((answer) => ({ [Q]: answer }));
      expect(await problems(converted, answerSets)).toEqual([
        [],
        ...good.map(() => []),
        ...bad.map(() => ["Not so"]),
      ]);
      expect(converted.warnings).toEqual([]);
    },
  );

  test.each([0, 1])("a grid can allow each column once (multiple: %d)", async (multiple) => {
    const converted = await checked(page([grid(multiple, { 8: [[8, 205]] })]));
    expect(fieldsOf(converted)[Q]).toMatchObject({ title: "Row 1", grid: refOf(9) });
    const pick = (value) => (multiple ? [value] : value);
    const answerSets = ["b", "a"].map((second) => ({ [Q]: pick("a"), [refOf(2)]: pick(second) }));
    expect(await problems(converted, answerSets)).toEqual([[], ["Choose each column only once."]]);
  });

  const ruled = (code, value) => ask(1, 0, { 4: [[0, code, [value]]] });
  test("more patterns than a form may have do not stop it from publishing", async () => {
    const items = Array.from({ length: 31 }, (_, n) => ask(n + 1, 0, { 4: [[0, 301, [`a${n}`]]] }));
    const { warnings } = await checked(page(items));
    expect(warnings).toEqual([expect.stringContaining(`"${refOf(31)}" loses its pattern`)]);
  });

  test.each([
    [ask(1, 9, { 7: [0, 0] }), /no year/],
    [ask(1, 10, { 6: [1] }), /duration/],
    [ask(1, 13), /limits were not read/],
    [ask(1, 77), /not known/],
    [radio(1, option("a"), option("a ")), /repeated choice/],
    [[1, "About 1", null, 11], /picture/],
    [ruled(302, "a+"), /cannot be ruled out/],
    [ruled(301, "(?=a)b"), /lookarounds/],
    [ruled(301, "\\bx"), /escapes/],
    [ruled(301, "(a{9}){9}"), /too large/],
    [ruled(299, ".{200}"), /too large/],
    [ruled(301, "(a"), /not a regular expression/],
    [ruled(2, "many"), /not a number/],
    [ruled(999, "a"), /rule 999/],
  ])("what has no equivalent is a warning that names the question (%#)", async (item, cause) => {
    const { warnings } = await checked(page([item]));
    expect(warnings).toEqual([expect.stringMatching(cause)]);
    expect(warnings[0]).toContain("About 1");
  });
});

describe("a saved page", () => {
  const data = page([radio(1, option('a]; "</script>'))]);
  const read = (text, name = "Room offer.html") => convertForm(Buffer.from(text), name);

  test.each([
    ["Room offer.html", savedPage(data)],
    ["pasted.yaml", savedPage(data)],
    ["form.txt", `var FB_PUBLIC_LOAD_DATA_ = ${JSON.stringify(data)};`],
  ])("%s gives what its list alone gives", (name, text) => {
    expect(read(text, name)).toEqual(convert(data));
  });

  test.each([
    ["<!doctype html><title>Sign in</title>", /no Google form in it/],
    [savedPage(data).replace("= [null", "= [process.exit(1)"), /line 4: .* is not JSON/],
    [savedPage(data).slice(0, -90), /line 4/],
    [savedPage(page(null)), /has no questions/],
    [savedPage(page([["id"]])), /line 4: .*expected number/],
  ])("one that cannot be read is refused with its cause (%#)", (text, cause) => {
    expect(() => read(text)).toThrow(cause);
  });
});

test("the API's JSON keeps its questions and branches, and warns of what it never holds", async () => {
  const item = (questionId, question) => ({
    title: "T",
    questionItem: { question: { questionId, ...question } },
  });
  const options = [
    { value: "a", goToAction: "NEXT_SECTION" },
    { value: "b", goToSectionId: "last" },
    { isOther: true, goToAction: "SUBMIT_FORM" },
  ];
  const converted = await checked({
    info: { documentTitle: "Room" },
    items: [
      item("kind", { choiceQuestion: { type: "RADIO", options } }),
      { itemId: "middle", pageBreakItem: {} },
      item("why", { textQuestion: { paragraph: true }, grading: { pointValue: 1 } }),
      item("scale", { scaleQuestion: { high: 4 } }),
      item("stars", { ratingQuestion: { ratingScaleLevel: 5 } }),
      item("file", { fileUploadQuestion: { types: ["PDF", "VIDEO"], maxFiles: 5 } }),
      { itemId: "last", pageBreakItem: {} },
      {
        itemId: "grid",
        title: "Chores",
        questionGroupItem: {
          questions: [{ questionId: "row", required: true, rowQuestion: { title: "Cook" } }],
          grid: { columns: { type: "CHECKBOX", options: [{ value: "Monday" }] } },
        },
      },
    ],
  });
  expect(converted.definition.sections[0].jumps.map(({ to }) => to)).toEqual([
    "middle",
    "last",
    "$end",
  ]);
  expect(fieldsOf(converted)).toMatchObject({
    why: { type: "long_text" },
    scale: { min: 0, max: 4 },
    stars: { min: 1, max: 5 },
    file: { accept: ["pdf"], max: 5 },
    row: { grid: "grid", multiple: true, required: true },
  });
  expect(converted.warnings).toEqual([
    expect.stringMatching(/"why".*answer key/),
    expect.stringMatching(/"file".*VIDEO/),
    expect.stringMatching(/go to.*"section-1", "middle"\./),
    expect.stringMatching(/validation.*"why", "row"\./),
  ]);
});
