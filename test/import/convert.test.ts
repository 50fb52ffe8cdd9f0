import { useTestDatabase } from "../support/database.ts";
import { choices, container, convert, fieldsOf, jump, logic, question } from "./typeform-parts.ts";

const db = useTestDatabase();

/** Whatever is converted here must also be fit to publish. */
async function checked(source) {
  const converted = convert(source);
  const { rows } = await db.owner.query("select * from app_private.form_faults($1)", [
    converted.definition,
  ]);
  expect(rows).toEqual([]);
  return converted;
}

describe("Typeform", () => {
  const ab = { choices: choices("a", "b") };
  test.each<any>([
    ["long_text", {}, { max_length: 9 }, { type: "long_text", maxLength: 9 }],
    ["number", {}, { min_value: 0, max_value: 5 }, { type: "number", min: 0, max: 5 }],
    ["phone_number", {}, { required: true }, { type: "phone", required: true }],
    ["website", {}, {}, { type: "url" }],
    ["legal", {}, {}, { type: "consent" }],
    ["file_upload", {}, {}, { type: "file" }],
    ["rating", { steps: 3 }, {}, { type: "scale", min: 1, max: 3 }],
    ["nps", {}, {}, { type: "scale", min: 0, max: 10 }],
    [
      "opinion_scale",
      { steps: 5, labels: { left: "Low" } },
      {},
      { min: 0, max: 4, labels: { min: "Low" } },
    ],
    ["opinion_scale", { steps: 5, start_at_one: true }, {}, { min: 1, max: 5 }],
    [
      "dropdown",
      { ...ab, alphabetical_order: true },
      {},
      { type: "choice", order: "alphabetical" },
    ],
    ["picture_choice", { ...ab, allow_other_choice: true }, {}, { allowOther: true }],
    [
      "multiple_choice",
      { ...ab, allow_multiple_selection: true },
      { min_selection: 2 },
      { multiple: true, min: 2 },
    ],
  ])("a %s keeps its options", async (type, properties, validations, expected) => {
    const converted = await checked({ fields: [question("q", type, properties, { validations })] });
    expect(fieldsOf(converted).q).toMatchObject(expected);
    expect(converted.warnings).toEqual([]);
  });

  test("a field keeps its ref, else its id; a choice its ref, else its label", async () => {
    const properties = {
      choices: [
        { id: "1", ref: "r", label: "A" },
        { id: "2", label: "B" },
      ],
    };
    const fields = fieldsOf(
      await checked({
        fields: [
          question("ref", "dropdown", properties, { id: "x" }),
          { id: "y", type: "date", title: "T" },
        ],
      }),
    );
    expect(Object.keys(fields)).toEqual(["ref", "y"]);
    expect(fields.ref.choices.map(({ value }) => value)).toEqual(["r", "B"]);
  });

  test("containers become sections in order, and made-up refs give way to the source's", async () => {
    const { definition } = await checked({
      title: "Solicitud rápida!",
      welcome_screens: [{ title: "Hello" }],
      thankyou_screens: [
        { ref: "bye", title: "Bye" },
        { ref: "default_tys", title: "An advert" },
      ],
      fields: [
        question("a"),
        container(
          "g",
          "group",
          question("b"),
          container("m", "address", question("c")),
          question("d"),
        ),
        question("section-1"),
      ],
    });
    expect(definition).toMatchObject({
      code: "solicitud-rapida",
      startMessage: "Hello",
      submitMessage: "Bye",
    });
    expect(
      definition.sections.map(({ ref, fields }) => `${ref}:${fields.map((f) => f.ref)}`),
    ).toEqual(["section-1-2:a", "g:b", "m:c", "g-2:d", "section-5:section-1"]);
  });

  test.each<any>([
    [
      { fields: [question("pay", "payment", {}, { validations: { required: true } })] },
      /"pay".*no equivalent/,
    ],
    [{ fields: [question("q", "constructor")] }, /"q".*not known/],
    [{ fields: [question("q", "ranking", ab)] }, /"q".*ranking/],
    [
      { fields: [question("q", "dropdown", { choices: choices("a", "a") })] },
      /"q".*repeated choice/,
    ],
    [{ fields: [question("q"), question("q")] }, /"q-2".*renamed/],
    [{ fields: [question("q", "date", {}, { title: " " })] }, /"q".*no title/],
    [{ fields: [question("q", "date", {}, { title: "Hi {{field:name}}" })] }, /"q".*recalled/],
    [{ fields: [question("q", "date", {}, { attachment: { type: "image" } })] }, /"q".*picture/],
    [{ hidden: ["campaign"] }, /hidden field "campaign"/],
    [{ variables: { score: 0 } }, /variable "score"/],
    [{ logic: [logic("gone", jump("end"))] }, /logic of "gone"/],
    [{ thankyou_screens: [{ ref: "one" }, { ref: "two" }] }, /ending "two"/],
  ])("what has no equivalent is a warning that names it (%#)", async (source, warning) => {
    const { warnings } = await checked({ fields: [question("q")], ...source });
    expect(warnings).toEqual([expect.stringMatching(warning)]);
  });
});

describe("Typeform's texts", () => {
  const titled = (title, more = {}) =>
    checked({ fields: [question("first_name"), question("q", "date", {}, { title })], ...more });

  test.each([
    ["*Bold*, _italic_ and *_both_*", "**Bold**, *italic* and ***both***"],
    ["*Note: *read it. *Then:*sign", "**Note:** read it. **Then**:sign"],
    ["[*Our* rules](https://example.org/a_b_c)", "[**Our** rules](https://example.org/a_b_c)"],
    ["_See [it](https://example.org/a_b)_", "*See [it](https://example.org/a_b)*"],
    ["*A* 2 * 3 * 4 \\*b\\* a_b_c [d]", "**A** 2 \\* 3 \\* 4 \\*b\\* a\\_b\\_c \\[d\\]"],
    ["*A*\n1. b\n- c", "**A**\n1\\. b\n\\- c"],
    ["_Hi {{field:first_name}}_ {{x}}", "*Hi {{first_name}}* \\{\\{x\\}\\}"],
  ])("%j is written %j", async (title, expected) => {
    const converted = await titled(title);
    expect(fieldsOf(converted).q.title).toBe(expected);
    expect(fieldsOf(converted).first_name.title).toBe("About first\\_name");
    expect(converted.definition.markdown).toBe(true);
    expect(converted.definition.quotes).toBe(title.includes("{{") || undefined);
    expect(converted.warnings).toEqual([]);
  });

  test("a form with no marks stays plain, and a choice's label always does", async () => {
    const title = "2 * 3, a_b@example.org_ or https://example.org/_a_/b";
    const converted = await checked({
      fields: [question("q", "dropdown", { choices: [{ label: "*Yes*" }] }, { title })],
    });
    expect(fieldsOf(converted).q).toMatchObject({
      title,
      choices: [{ value: "*Yes*", label: "Yes" }],
    });
    expect(converted.definition.markdown).toBeUndefined();
  });

  test("a link or a recall that cannot be kept is a warning", async () => {
    const converted = await titled("[Get it](ftp://example.org)", {
      welcome_screens: [{ title: "Hi {{field:first_name}}" }],
    });
    expect([converted.definition.startMessage, fieldsOf(converted).q.title]).toEqual([
      "Hi …",
      "Get it",
    ]);
    expect(converted.warnings).toEqual([
      expect.stringMatching(/welcome screen.*recalled/),
      expect.stringMatching(/"q".*ftp:/),
    ]);
  });
});

test("a Typeform matrix is a grid whose rows keep their own values", async () => {
  const row = (ref) =>
    question(ref, "multiple_choice", { choices: [{ ref: `${ref}-yes`, label: "Yes" }] });
  const converted = await checked({ fields: [container("m", "matrix", row("a"), row("b"))] });
  expect(converted.definition.sections[0].fields).toMatchObject([
    { ref: "m-grid", type: "statement", title: "About m" },
    { ref: "a", grid: "m-grid", choices: [{ value: "a-yes" }] },
    { ref: "b", grid: "m-grid", choices: [{ value: "b-yes" }] },
  ]);
});

describe("HomeUniteUs", () => {
  test("a flat list of fields keeps its types, limits and descriptions", async () => {
    const converted = await checked({
      title: "Room",
      description: "About the room",
      fields: [
        {
          name: "beds",
          type: "integer",
          label: "Beds",
          description: "Count cots too",
          validation_rules: { required: true, min: 0, max: 4 },
        },
        { name: "stairs", field_type: "boolean", description: "Are there stairs?", required: true },
        { name: "from", type: "date", label: "From", validation_rules: { min: "2030-01-01" } },
        { id: 3, type: "dropdown", title: "Size", validation_rules: { options: ["Twin", "Full"] } },
        {
          name: "zip",
          type: "text",
          label: "ZIP",
          validation_rules: { max_length: 5, pattern: "\\d+", unique: true },
        },
      ],
    });
    expect(converted.definition.description).toBe("About the room");
    expect(fieldsOf(converted)).toMatchObject({
      beds: {
        type: "number",
        integer: true,
        min: 0,
        max: 4,
        required: true,
        description: "Count cots too",
      },
      stairs: { type: "yes_no", title: "Are there stairs?", required: true },
      from: { type: "date", min: "2030-01-01" },
      3: { type: "choice", choices: [{ value: "Twin" }, { value: "Full" }] },
      zip: { type: "short_text", maxLength: 5, pattern: "\\d+" },
    });
    expect(converted.warnings).toEqual([expect.stringMatching(/"zip".*"unique"/)]);
  });

  const field = (id, type, more = {}) => ({ id, type, title: `About ${id}`, ...more });
  const needs = (field_id, value) => ({ validations: { required_if: { field_id, value } } });

  test("fieldGroups has phone numbers, repeats, links, and requirements that hide nothing", async () => {
    const fields = [
      field("1", "number"),
      field("how", "contact_method", { linkedFields: { phoneFieldId: "1", emailFieldId: "404" } }),
      field("works", "yes_no"),
      field("why", "long_text", needs("works", "no")),
      field("when", "long_text", needs("how", "email")),
      field("others", "additional_guests"),
      field("animals", "pets"),
    ];
    const converted = await checked({ id: 7, fieldGroups: [{ id: "1", title: "You", fields }] });
    const byRef = fieldsOf(converted);
    expect(byRef[1]).toMatchObject({ type: "phone", required: { field: "how", value: "phone" } });
    expect(byRef.why).toEqual({
      ref: "why",
      type: "long_text",
      title: "About why",
      required: { field: "works", op: "eq", value: false },
    });
    expect(byRef.when.required).toEqual({ field: "how", op: "eq", value: "email" });
    expect(byRef.others.fields.map(({ ref }) => ref)).toEqual(["name", "dob", "relationship"]);
    expect(byRef.animals).toMatchObject({ type: "repeat", fields: [{ ref: "type" }] });
    expect(converted.warnings).toEqual([expect.stringMatching(/"how".*no field "404"/)]);
  });

  test("field_groups has numbers, and choices that are a list, null or a stray string", async () => {
    const fields = [
      ["rooms", "number", null],
      ["bed size", "dropdown", ["Twin", "Full"]],
      ["from", "date", "soon"],
      ["area", "dropdown", null],
    ].map(([ref, field_type, choices]) => ({
      ref,
      properties: { description: `The ${ref}`, field_type, choices },
      validations: { max_length: null },
    }));
    const converted = await checked({ title: "Room", field_groups: [{ title: "Room", fields }] });
    expect(fieldsOf(converted)).toMatchObject({
      rooms: { type: "number", title: "The rooms" },
      "bed size": { choices: [{ value: "Twin" }, { value: "Full" }] },
      from: { type: "date" },
      area: { type: "short_text" },
    });
    expect(converted.warnings).toEqual([
      expect.stringContaining('"from"'),
      expect.stringContaining('"area"'),
    ]);
  });
});
