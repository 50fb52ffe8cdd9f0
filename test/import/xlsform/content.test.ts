import { convertFormFile } from "../../../formats/forms/convert.ts";
import { useApi } from "../../support/api.ts";
import { calculate, convert, group, list, row, usePreview, workbook } from "./parts.ts";

const preview = usePreview();
const pets = list("pets", "cat", "dog");

test("each type becomes its field, and the others are named", async () => {
  const types = {
    text: "short_text",
    integer: "number",
    range: "scale",
    date: "date",
    time: "time",
    dateTime: "date",
    note: "statement",
    image: "file",
    acknowledge: "consent",
    geopoint: "short_text",
    today: "calculated",
    "select one pets": "choice",
    "rank pets": "choice",
    "select_one_from_file towns.csv": "short_text",
    start: undefined,
    deviceid: undefined,
    audio: undefined,
    txet: undefined,
  };
  const nameOf = (type) => type.replace(/\W/g, "_");
  const form = convert(
    Object.keys(types).map((type) => row(type, nameOf(type))),
    pets,
  );
  expect(Object.keys(types).map((type) => form.fields[nameOf(type)]?.type)).toEqual(
    Object.values(types),
  );
  expect(form.warnings.map((warning) => warning.split(": ").at(-1))).toEqual([
    '"dateTime".',
    '"geopoint".',
    '"rank_pets".',
    '"select_one_from_file_towns_csv".',
    '"start", "deviceid".',
    '"audio".',
    '"txet".',
  ]);
  expect((await preview(form)).problems).toEqual({});
});

test("or_other adds a choice, and a question that it shows", async () => {
  const form = convert(
    [row("select_multiple pets or_other", "has"), row("select_one pets", "likes")],
    pets,
  );
  expect((await preview(form, { has: ["cat"] })).visible_fields).toEqual(["has", "likes"]);
  const { visible_fields, problems } = await preview(form, { has: ["other"], likes: "other" });
  expect([visible_fields, Object.keys(problems)]).toEqual([
    ["has", "has_other", "likes"],
    ["likes"],
  ]);
});

test("defaults are kept if the field can start with them", async () => {
  const defaults = [
    ["text", 7],
    ["integer", "3"],
    ["date", "today()"],
    ["time", "09:30:00"],
    ["select_multiple pets", "cat dog"],
    ["select_one pets", "cow"],
    ["integer", 1.5],
    ["hidden", "v2"],
  ];
  const form = convert(
    defaults.map(([type, value], at) => row(type, `q${at}`, { default: value })),
    pets,
  );
  expect((await preview(form)).answers).toEqual({
    q0: "7",
    q1: 3,
    q2: expect.stringMatching(/^\d{4}-/),
    q3: "09:30",
    q4: ["cat", "dog"],
    q7: "v2",
  });
  expect(form.warnings).toEqual([expect.stringContaining('"q5"'), expect.stringContaining('"q6"')]);
});

test("groups are sections, tables are grids, and calculations make no empty page", async () => {
  const select = (name, appearance?) => row("select_one pets", name, { appearance });
  const form = convert(
    [
      calculate("one", "1"),
      group("table", { appearance: "table-list" }, select("a"), select("b")),
      group("page", {}, select("head", "label"), select("c", "list-nolabel"), select("d")),
      row("begin_score", "kobo", { "kobo--score-choices": "pets" }),
      row("score__row", "e"),
      row("end_score"),
    ],
    pets,
  );
  expect(
    form.definition.sections.map(({ fields }) =>
      fields.map(({ ref, grid }) => (grid ? `${grid}:${ref}` : ref)),
    ),
  ).toEqual([
    ["table", "table:a", "table:b", "one"],
    ["head", "head:c", "d"],
    ["kobo", "kobo:e"],
  ]);
  expect((await preview(form)).answers).toEqual({ one: 1 });
});

test("languages are read by code or by name, and an unknown one is named", () => {
  const texts = {
    "label::English": "Name",
    "Label::Español": "Nombre",
    "label:Brazil （pt-BR）": "Nome",
    "label::Local": "?",
    hint: "In full",
  };
  const { fields, warnings } = convert(
    [{ type: "text", name: "a", ...texts }],
    [],
    [{ default_language: "English" }],
  );
  expect(fields.a).toMatchObject({
    title: { en: "Name", es: "Nombre", "pt-BR": "Nome" },
    description: "In full",
  });
  expect(warnings).toEqual([expect.stringContaining('"Local"')]);
});

test.each([
  ["__Bold __ and _slanted_", "**Bold** ", " and *slanted*"],
  ["## Heading", "**Heading**"],
  ['<span style="color:red">Red</span> <b>bold</b>', "Red **bold**"],
  [
    "[Help](https://example.org/a_b) [no](javascript:x)",
    "[Help](https://example.org/a_b) no (javascript:x)",
  ],
  ["1. Bürger*innen, Helfer*innen \\*2", "1\\. Bürger\\*innen, Helfer\\*innen \\*2"],
  ["*Hello ${first_name}* {{x}}", "*Hello {{first_name}}* { {x}}"],
])("the label %s keeps its meaning", async (label, ...title) => {
  const form = convert([
    row("text", "first_name", { label: "**Name**" }),
    row("note", "a", { label }),
  ]);
  expect(form.fields.a.title).toBe(title.join(""));
  expect((await preview(form)).problems).toEqual({});
});

test("a form without styling stays plain, and its quotes are filled in", async () => {
  const form = convert([
    row("text", "pet_name"),
    row("integer", "age", { label: "1. How old is ${pet_name}? 2 * 3" }),
  ]);
  expect(form.definition.markdown).toBeUndefined();
  expect((await preview(form, { pet_name: "Mochi" })).quoted_texts.age.title).toBe(
    "1. How old is Mochi? 2 * 3",
  );
});

test("slips that ODK passes over are pointed out", () => {
  const { warnings } = convert(
    [
      row("select_one pets", "a"),
      row("text", "b", { relevent: "${a} = 'cat'" }),
      row("text", "b", { relevant: "${a} = 'Cat'" }),
      { name: "c" },
    ],
    pets,
  );
  expect(warnings).toEqual(
    [/Row 5 .* no type/, /"b-2" .* renamed/, /"b-2" .* "Cat" in "a"/, /"relevent".*"b"/].map(
      (pattern) => expect.stringMatching(pattern),
    ),
  );
});

test.each([
  [group("g", { read_only: "yes" }, row("text", "a")), /"read_only".*"g", "a"/],
  [[row("text", "a"), row("text", "b", { trigger: "${a}" })], /"trigger".*"b"/],
  [[row("text", "a"), calculate("b", "1", { constraint: ". > 1" })], /"constraint".*"b"/],
  [[row("select_one pets", "a", { appearance: "search('pets')" })], /search\(\).*"a"/],
])("logic that has no place here is named: %#", (survey, warning) => {
  expect(convert(survey, pets).warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  [{ People: [{ name: "Ana" }] }, /^a\.xlsx: this is not an XLSForm.*"People"/],
  [{ survey: [{ question: "Why?" }] }, /needs the columns type and name/],
  [{ survey: [row("start", "a")] }, /no question/],
  [{ survey: [row("text")] }, /row 2 .* has no name/],
  [{ survey: [row("select_one cows", "a")], choices: pets }, /row 2 .* list "cows"/],
  [{ survey: [row("begin_group", "g"), row("text", "a")] }, /row 2 .* never ends/],
  [{ survey: [row("begin_group", "g"), row("end_repeat")] }, /row 3 .* ends a repeat/],
  [
    { survey: [row("text", "a", { relevant: "1", relevance: "0" })] },
    /E2 .* second column "relevant"/,
  ],
])("a broken workbook is refused with its cause: %#", (sheets, cause) =>
  expect(convertFormFile(workbook(sheets), "a.xlsx")).rejects.toThrow(cause),
);

const sheets = {
  Survey: [row("select_one pets", "pet"), row("audio", "bark")],
  choices: pets,
  settings: [{ form_title: "Our pets" }],
};

test("a workbook is known by its content, whatever its name", async () => {
  const converted = await convertFormFile(workbook(sheets), "download");
  expect(converted.definition).toMatchObject({ code: "our-pets", title: "Our pets" });
  expect(await convertFormFile(workbook(sheets, "biff8"), "a.xlsx")).toEqual(converted);
});

describe("the route", () => {
  const api = useApi();

  test("converts a workbook to a definition that publishes", async () => {
    const admin = await api.createProvider();
    const post = async (body) =>
      (
        await fetch(`${api.url}/convert/form?name=a.xlsx&code=pets`, {
          method: "POST",
          body,
          headers: { authorization: `Bearer ${admin.token}` },
        })
      ).json();
    const { definition, warnings } = await post(workbook(sheets));
    expect(warnings).toEqual([expect.stringContaining('"bark"')]);
    const publish =
      "mutation ($definition: JSON!) { publishForm(input: { definition: $definition }) { form { code } } }";
    expect((await admin.run(publish, { definition })).publishForm.form.code).toBe("pets");
    expect((await post(workbook(sheets).subarray(0, 200))).errors[0].extensions.code).toBe(
      "INVALID_INPUT",
    );
  });
});
