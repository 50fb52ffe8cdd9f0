// Valid things to damage. They are small and use many features, so that each change hits one.
const field = (ref, type, more = {}) => ({ ref, type, title: ref, ...more });
const choices = ["a", "b"].map((value) => ({ value, label: { en: value, es: value } }));
const adult = { field: "age", op: "gte", value: 18 };

export const form = {
  code: "every-type",
  title: { en: "Every type", es: "Todos" },
  linear: false,
  sections: [
    {
      ref: "one",
      title: "One",
      fields: [
        field("name", "short_text", {
          required: true,
          minLength: 1,
          maxLength: 50,
          pattern: "[A-Z].*",
        }),
        field("age", "number", {
          min: 0,
          max: 120,
          integer: true,
          jumps: [{ if: { not: adult }, to: "$end" }],
        }),
        field("born", "date", { min: "1900-01-01", max: "2100-01-01", minAge: 18, maxAge: 120 }),
        field("pick", "choice", {
          choices,
          multiple: true,
          allowOther: true,
          min: 1,
          max: 2,
          order: "random",
        }),
        field("rate", "scale", {
          min: 1,
          max: 5,
          required: { field: "born", op: "lt", value: "2010-01-01" },
        }),
      ],
    },
    {
      ref: "two",
      title: "Two",
      visibleIf: {
        any: [
          { field: "pick", op: "contains", value: "a" },
          { field: "name", op: "in", value: ["Al"] },
        ],
      },
      fields: [
        ...[
          "money",
          "email",
          "phone",
          "url",
          "ssn",
          "yes_no",
          "consent",
          "address",
          "signature",
        ].map((type) => field(type, type)),
        field("file", "file", { accept: ["pdf"], max: 2 }),
        field("pets", "repeat", {
          min: 1,
          max: 3,
          fields: [field("kind", "choice", { choices }), field("since", "date")],
        }),
      ],
    },
  ],
};

export const answers = {
  ...{ name: "Al", age: 20, born: "2000-01-31", pick: ["a", "other"], rate: 3, money: "$1,200.50" },
  ...{ email: "al@example.org", phone: "213 555 0123", url: "example.org", ssn: "123-45-6789" },
  ...{ yes_no: true, consent: true, file: [], signature: { agreed: true, name: "Al" } },
  address: { line1: "1 Main St", city: "Town", region: "CA", postalCode: "90001", country: "US" },
  pets: [{ kind: "a", since: "2020-02-29" }],
};

const review = [
  { title: "Screening", blind: true },
  {
    title: "Decision",
    selfAssign: false,
    split: [{ sections: ["one"], reviewers: ["ada@example.org"] }, { sections: ["two"] }],
  },
];

export const actions = [
  {
    ref: "remind",
    on: "inactivity",
    after: "3 days",
    do: [{ action: "notify", to: "participant", text: "reminder", via: ["app", "mail"] }],
  },
  {
    on: "form_submitted",
    task: "apply",
    if: adult,
    do: [
      { action: "waive_task", task: "talk", reason: "Known." },
      { action: "add_note", text: "{{person}} skips it." },
    ],
  },
];

export const workflow = {
  role: "guest",
  groups: [
    {
      ref: "start",
      title: "Start",
      tasks: [
        { ref: "apply", kind: "form", form: "every-type", title: "Apply", review },
        { ref: "talk", kind: "meeting", title: "Talk", description: "Hello", linkText: "Book" },
      ],
    },
  ],
};

export const typeform = {
  title: "Survey",
  fields: [
    { ref: "age", title: "Age", type: "number", validations: { required: true, min_value: 1 } },
    {
      ref: "pet",
      title: "Pet of {{field:age}}",
      type: "multiple_choice",
      properties: { choices: [{ ref: "dog", label: "Dog" }] },
    },
    {
      ref: "more",
      title: "More",
      type: "group",
      properties: { fields: [{ ref: "why", title: "Why", type: "long_text" }] },
    },
  ],
  logic: [
    {
      type: "field",
      ref: "age",
      actions: [
        {
          action: "jump",
          details: { to: { type: "field", value: "more" } },
          condition: {
            op: "lower_than",
            vars: [
              { type: "field", value: "age" },
              { type: "constant", value: 18 },
            ],
          },
        },
      ],
    },
  ],
};

export const people = [
  ["Name", "Email", "Role", "Phone", "Language", "Coordinator"],
  ["Made Up", "made.up@example.org", "guest", "213 555 0123", "es", "cora@example.org"],
  ["Also, Made", "also@example.org", "host", "", "", ""],
];
