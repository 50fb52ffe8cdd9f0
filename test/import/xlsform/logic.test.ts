import { calculate, convert, group, list, repeat, row, usePreview } from "./parts.ts";

const preview = usePreview();
const choices = [list("pets", "cat", "dog", "fish"), list("codes", 1, 2, 10)];
const questions = [
  ...["a", "b"].map((name) => row("text", name)),
  ...["n", "m"].map((name) => row("decimal", name)),
  ...["day", "later"].map((name) => row("date", name)),
  row("time", "at"),
  row("select_one pets", "pet"),
  row("select_multiple pets", "pets"),
  row("select_one codes", "code"),
  row("acknowledge", "agreed"),
  row("image", "photo"),
  calculate("big", "${n} > 10"),
  repeat(
    "kids",
    {},
    row("text", "kid"),
    row("integer", "age"),
    row("text", "school", { relevant: "${age} > 4" }),
  ),
];
const kids = [{ kid: "Ana", age: 3 }, { kid: "Bo", age: 9 }, { age: 12 }];

// The condition, answers for which ODK shows the question, and answers for which it does not.
test.each([
  ["${a} != 'x'", [{}, { a: "y" }], [{ a: "x" }]],
  ["${a} = ''", [{}], [{ a: "x" }]],
  ["${a} = ${b}", [{}, { a: "x", b: "x" }], [{ a: "x" }, { a: "x", b: "y" }]],
  ["${n} != ${m}", [{ n: 1 }, { n: 1, m: 2 }], [{}, { n: 1, m: 1 }]],
  ["${n} + 1 = ${m} + 1", [{ n: 1, m: 1 }], [{}]],
  ["not(${n} < 5)", [{}, { n: 5 }], [{ n: 4 }]],
  ["5 < ${n}", [{ n: 6 }], [{}, { n: 5 }]],
  ["${n}-1 > -2 and ${n} mod 2=0", [{ n: 0 }, { n: 4 }], [{ n: -2 }, { n: 3 }]],
  ["${n} = '3' or ${a} = 3", [{ n: 3 }, { a: "3.0" }], [{}, { a: "three" }]],
  ["${a} = 'x' or ${a} = 'y' and ${b} = 'y'", [{ a: "x" }], [{ a: "y" }]],
  ["${code} = 1", [{ code: "1" }], [{}, { code: "10" }]],
  ["${code} > 1", [{ code: "10" }], [{}, { code: "1" }]],
  ["${pet} = ‘cat’", [{ pet: "cat" }], [{ pet: "dog" }]],
  ["${pet} = ${a}", [{}, { pet: "cat", a: "cat" }], [{ pet: "cat" }]],
  ["selected(${pets}, 'cat')", [{ pets: ["dog", "cat"] }], [{}, { pets: ["dog"] }]],
  ["${pets} = 'cat'", [{ pets: ["cat"] }], [{ pets: ["dog", "cat"] }]],
  [
    "selected(${pets}, ${pet})",
    [{ pets: ["cat", "dog"], pet: "dog" }],
    [{}, { pets: ["cat"], pet: "dog" }],
  ],
  ["selected(${a}, 'cat')", [{ a: "cat" }, { a: "dog cat" }], [{ a: "cats" }, { a: "bobcat" }]],
  [
    "count-selected(${pets}) + count-selected(${pet}) < 2",
    [{}, { pet: "cat" }],
    [{ pets: ["cat"], pet: "cat" }],
  ],
  ["${agreed} = 'OK'", [{ agreed: true }], [{}, { agreed: false }]],
  ["${photo} = ''", [{}], []],
  ["${big}", [{ n: 11 }], [{}, { n: 1 }]],
  ["${big} = 'false'", [{}, { n: 1 }], [{ n: 11 }]],
  ["${day} < '2020-01-02'", [{ day: "2020-01-01" }], [{}, { day: "2020-01-02" }]],
  ["${day} > today() - 18 * 365.25", [{ day: "2999-01-01" }], [{ day: "1990-01-01" }]],
  [
    "${later} >= ${day} + 7",
    [{ day: "2020-01-01", later: "2020-01-08" }],
    [{ day: "2020-01-01", later: "2020-01-07" }],
  ],
  ["${at} > '09:30:00'", [{ at: "10:00" }], [{ at: "09:30" }]],
  ["string-length(${a}) < 2", [{}, { a: "x" }], [{ a: "xy" }]],
  [
    "contains(${a}, 'if(') or starts-with(${a}, ${b})",
    [{ a: "an if(", b: "z" }, { a: "x" }],
    [{ a: "x", b: "z" }],
  ],
  ["/data/a = 'x' and ../b = 'y'", [{ a: "x", b: "y" }], [{ a: "x" }]],
  ["count(${kids}[age > 5]) = 2", [{ kids }], [{}]],
  ["no", [], [{}]],
])("relevant %s hides what ODK hides", async (relevant, shown, hidden) => {
  const form = convert([...questions, row("text", "q", { relevant })], choices);
  expect(form.warnings).toEqual([]);
  const results = [];
  for (const answers of [...shown, ...hidden])
    results.push((await preview(form, answers)).visible_fields.includes("q"));
  expect(results).toEqual([...shown.map(() => true), ...hidden.map(() => false)]);
});

test("calculations give ODK's values", async () => {
  const ladder = Array.from({ length: 30 }, (_, at) => `if(\${n} = ${at}, 'is ${at}', `).join("");
  const cases = [
    ["${n} * 2 + 1", 15],
    ["${n} + ${m}", undefined],
    ["coalesce(${m}, 0) + 1", 1],
    ["round(${n} div 3, 2)", 2.33],
    ["abs(int(-${n} div 2)) + pow(${n}, 2)", 52],
    ["max(${n}, 9)", 9],
    ["max(${m}, 9)", undefined],
    ["if(${m} > 1, '', ${n})", 7],
    ["if(${n} > 1, ${pet}, 'none')", "dog"],
    [`${ladder}'other'${")".repeat(30)}`, "is 7"],
    ["concat(${pet}, ' x', ${n}, ${m})", "dog x7"],
    ["int((${later} - ${day}) div 365.25)", 20],
    ["date(decimal-date-time(${day}) + 31)", "2000-02-01"],
    ["jr:choice-name(${pet}, '${pet}')", "The dog"],
    ["instance('pets')/root/item[name = ${pet}]/label", "The dog"],
    ["count(${kids})", 3],
    ["count(${school})", 2],
    ["count-non-empty(${kid})", 2],
    ["sum(${age})", 24],
    ["sum(${age}[. > ${n}])", 21],
    ["join('; ', ${kids}[age < 10]/kid)", "Ana; Bo"],
    ["''", undefined],
  ];
  const form = convert(
    [...cases.map(([xpath], at) => calculate(`c${at}`, xpath)), ...questions],
    choices,
  );
  const { answers, visible_fields } = await preview(form, {
    n: 7,
    pet: "dog",
    day: "2000-01-01",
    later: "2020-06-01",
    kids,
  });
  expect(cases.map(([xpath], at) => [xpath, answers[`c${at}`]])).toEqual(cases);
  expect(form.warnings).toEqual([]);
  expect(visible_fields).not.toContain("c0");
});

test("a group hides all that it holds, and a repeat's logic reads its own row", async () => {
  const form = convert([
    row("text", "a"),
    group(
      "outer",
      { relevant: "${a} != 'none'" },
      row("text", "b"),
      group("inner", { relevant: "${b} = 'x'" }, row("text", "c")),
    ),
    repeat(
      "rows",
      {},
      row("integer", "n"),
      calculate("all", "count(${rows})"),
      group("more", { relevant: "${n} > ${all}" }, row("text", "d")),
    ),
  ]);
  expect((await preview(form, { b: "x" })).visible_fields).toEqual(
    expect.arrayContaining(["inner", "c"]),
  );
  expect((await preview(form, { a: "none", b: "x" })).visible_fields).not.toContain("c");
  const { hidden_paths } = await preview(form, { rows: [{ n: 3 }, { n: 2 }] });
  expect(hidden_paths).toContain("rows[1].d");
  expect(hidden_paths).not.toContain("rows[0].d");
});

test("constraints and required questions give their own messages", async () => {
  const form = convert([
    row("integer", "n", {
      constraint: ". >= 1 and . <= 5",
      constraint_message: "One to five",
      required: "yes",
      required_message: "Say how many",
    }),
    row("text", "zip", {
      constraint: "regex(., '^[\\d-.]{5}$') and . != '00000'",
      constraint_message: "Not a ZIP",
      required: "${n} = 2",
    }),
    row("range", "step", { parameters: "start=0 end=20 step=5" }),
    row("note", "stop", { relevant: "${n} = 3", required: true, label: "**Three** will not do" }),
  ]);
  const problems = async (answers) => (await preview(form, answers)).problems;
  expect(await problems({})).toEqual({ n: "Say how many" });
  expect(await problems({ n: 6, zip: "123" })).toEqual({ n: "One to five", zip: "Not a ZIP" });
  expect(await problems({ n: 3, zip: "00000" })).toEqual({
    zip: "Not a ZIP",
    stop: "Three will not do",
  });
  expect(Object.keys(await problems({ n: 2, step: 7 }))).toEqual(["zip", "step"]);
  expect(await problems({ n: 2, zip: "12345", step: 15 })).toEqual({});
});

test("repeat_count is the number of rows that must be given", async () => {
  const form = convert([
    row("integer", "n"),
    repeat("rows", { repeat_count: "${n}" }, row("text", "a")),
  ]);
  const wrong = async (n, rows) =>
    "rows" in (await preview(form, { n, rows: Array(rows).fill({ a: "x" }) })).problems;
  expect([await wrong(0, 0), await wrong(2, 0), await wrong(2, 1), await wrong(2, 2)]).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test.each([
  ["county = ${county}", { county: "north" }, ["ash", "both"]],
  ["county = ${county}", { county: "south" }, ["elm", "both"]],
  ["county = ${county} or name = 'away'", { county: "south" }, ["elm", "both", "away"]],
  ["selected(${counties}, county) and size > 1", { counties: ["north", "south"] }, ["elm"]],
  ["county = ${county} and size <= ${n}", { county: "south", n: 1 }, ["both"]],
  ["county != current()/../county", { county: "north" }, ["elm", "both", "away"]],
])("the choice_filter %s offers what ODK offers", async (choice_filter, answers, offered) => {
  const towns = [
    ["ash", "north", 1],
    ["elm", "south", 2],
    ["both", "north", 1],
    ["both", "south", 1],
    ["away", "abroad"],
  ];
  const form = convert(
    [
      row("select_one counties", "county"),
      row("select_multiple counties", "counties"),
      row("integer", "n"),
      row("select_one towns", "town", { choice_filter }),
    ],
    [
      list("counties", "north", "south"),
      towns.map(([name, county, size]) => ({ ...list("towns", name)[0], county, size })),
    ],
  );
  expect(form.warnings).toEqual([]);
  expect((await preview(form, answers)).offered_choices.town).toEqual(offered);
});

test("two choices with one name are both offered, and logic takes either for that name", async () => {
  const form = convert(
    [
      row("select_one l", "a"),
      row("text", "b", { relevant: "${a} = 1" }),
      calculate("c", "${a} + 1"),
    ],
    [...list("l", 1, 2), { list_name: "l", name: 1, label: "Another" }],
  );
  expect(form.warnings).toEqual([expect.stringMatching(/"1-2".*"a"/)]);
  expect(await preview(form, { a: "1-2" })).toMatchObject({
    visible_fields: ["a", "b"],
    answers: { c: 2 },
  });
});

describe("what cannot be converted", () => {
  test("is one warning that names every question affected, through calculations and groups", async () => {
    const form = convert([
      row("text", "id"),
      calculate("found", "pulldata('people', 'age', 'id', ${id})"),
      calculate("adult", "${found} >= 18"),
      group(
        "work",
        { relevant: "not(${adult}) and ${id} != ''" },
        row("text", "job", { required: "yes" }),
        calculate("copy", "${job}"),
      ),
      row("text", "follows", { relevant: "${copy} = 'cook'" }),
      row("integer", "years", { constraint: ". < ${found} and . > 0" }),
      row("note", "says", { label: "You are ${found}" }),
      row("text", "apart", { relevant: "${id} = 'x'" }),
    ]);
    expect(form.warnings).toEqual([
      'The calculation of "found" (row 3) cannot be converted, because it uses pulldata(). Left out: "found", "adult". ' +
        'No longer hidden by it, and not required: "work", "job", "copy". Not checked by it: "years". ' +
        'Showing … in place of the answer: "says". Depending on those: "follows".',
    ]);
    expect((await preview(form)).visible_fields).not.toContain("job");
    const { visible_fields, problems } = await preview(form, { id: "7", years: 0 });
    expect(visible_fields).toContain("job");
    expect(Object.keys(problems)).toEqual(["years"]);
  });

  test.each([
    ["relevant", "${a} = ", "not XPath"],
    ["relevant", "${nobody} = 1", 'no question is named "nobody"'],
    ["relevant", "${a} = yes", '"yes" is neither a quoted text'],
    ["relevant", "${q} != 'x'", "depends on itself"],
    ["relevant", "${age} > 1", "outside its row"],
    ["relevant", "${a} = 'x' or random() > 0.5", "random()"],
    ["relevant", "${last-saved#a} = 1", "last saved"],
    ["relevant", "if(${a}, 1)", "2 arguments"],
    ["relevant", "sum(${age}[1]) > 1", "position"],
    ["relevant", "${day} > 'soon'", "a date with a text"],
    ["relevant", `${"1 div (".repeat(25)}\${n}${")".repeat(25)}`, "nested"],
    ["required", "constructor()", "constructor()"],
    ["constraint", "regex(., '(?=a)b')", "lookaround"],
    ["constraint", "regex(., '[a-z]{1,200}')", "too large"],
    ["constraint", "regex(., '(a{2}){2}')", "too large"],
    ["constraint", "not(regex(., 'a'))", "regex()"],
    ["default", "concat(${a}, 'x')", "worked out"],
    ["calculation", "once(${a})", "once()"],
  ])("leaves a form that publishes: %s %s", async (column, cell, cause) => {
    const form = convert([...questions, row("text", "q", { [column]: cell })], choices);
    expect(form.warnings).toEqual([expect.stringContaining(cause)]);
    expect(form.warnings[0]).toContain(`The ${column} of "q"`);
    const { visible_fields, problems } = await preview(form);
    expect([visible_fields.includes("q"), problems]).toEqual([true, {}]);
  });

  test("includes a group that its own question hides, and a repeat inside a repeat", async () => {
    const form = convert([
      group("loop", { relevant: "${a} != 'x'" }, row("text", "a")),
      repeat(
        "homes",
        {},
        repeat("rooms", {}, row("integer", "beds")),
        calculate("total", "sum(${beds})"),
        calculate("size", "count(${rooms})"),
      ),
    ]);
    expect(form.warnings).toEqual([
      expect.stringMatching(/depends on itself.*"loop", "a"/),
      expect.stringMatching(/Asked only once: "rooms", "beds"/),
      expect.stringMatching(/Left out: "total"/),
      expect.stringMatching(/Left out: "size"/),
    ]);
    expect((await preview(form, { homes: [{ beds: 2 }] })).answers).toEqual({
      homes: [{ beds: 2 }],
    });
  });
});
