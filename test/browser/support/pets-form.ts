// A made-up form that uses conditions on values, calculations, quotes, Markdown, lists and grids.
const both = (en, es) => ({ en, es });
const choice = (label, more = {}) => ({ value: label.toLowerCase(), label, ...more });
const chore = (ref, title, more = {}) => ({
  ref,
  type: "choice",
  title,
  list: "often",
  grid: "chores",
  ...more,
});
const evening = (ref, title) => ({
  ref,
  type: "choice",
  title,
  list: "days",
  multiple: true,
  grid: "evenings",
});

const about = [
  { ref: "name", type: "short_text", title: "First name", identifying: true },
  {
    ref: "born",
    type: "date",
    title: "Date of birth",
    description:
      "We ask because:\n\n- the *law* says so\n- [our rules](https://example.org/rules) do",
  },
  {
    ref: "guardian",
    type: "short_text",
    title: "Who is **your guardian**, {{name}}?",
    required: true,
    requiredMessage: "We need an adult to talk to.",
    visibleIf: { left: { age: { field: "born" } }, op: "lt", value: 18 },
  },
  {
    ref: "county",
    type: "choice",
    title: "County",
    choices: ["Orange", "Kern", "Inyo"].map((name) => choice(name)),
  },
  {
    ref: "city",
    type: "choice",
    title: "City",
    narrowBy: [{ field: "county", tag: "county" }],
    choices: [
      choice("Irvine", { tags: { county: "orange" } }),
      choice("Tustin", { tags: { county: "orange" } }),
      choice("Delano", { tags: { county: "kern" } }),
    ],
  },
];

const pets = [
  {
    ref: "pets",
    type: "repeat",
    title: "Your pets",
    itemTitle: both("Pet", "Mascota"),
    fields: [
      { ref: "pet", type: "short_text", title: both("Called", "Se llama") },
      {
        ref: "age",
        type: "number",
        title: both("How old is {{pet}}?", "¿Qué edad tiene {{pet}}?"),
      },
      { ref: "care", type: "statement", title: "Its week" },
      { ref: "out", type: "choice", title: "Goes out", list: "often", grid: "care" },
      {
        ref: "likes",
        type: "choice",
        title: "Likes",
        multiple: true,
        narrowBy: [{ field: "out", tag: "out" }],
        choices: [choice("The sofa"), choice("The park", { tags: { out: "daily" } })],
      },
      { ref: "food", type: "money", title: "Food a month", default: 10 },
      {
        ref: "yearly",
        type: "calculated",
        title: "Food a year",
        as: "money",
        calculate: { multiply: [{ field: "food" }, 12] },
      },
      {
        ref: "letters",
        type: "calculated",
        title: "Letters",
        as: "number",
        display: false,
        calculate: { length: { field: "pet" } },
      },
    ],
  },
  {
    ref: "total",
    type: "calculated",
    title: "All pets a year",
    as: "money",
    calculate: { sumRows: { field: "yearly" }, of: "pets" },
  },
];

const habits = [
  {
    ref: "chores",
    type: "statement",
    title: "How often do you do these?",
    description: "Think of *last month*.",
  },
  chore("cook", "Cook", { required: true }),
  chore("clean", "Clean"),
  chore("iron", "Iron", { visibleIf: { field: "clean", op: "eq", value: "daily" } }),
  chore("shop", "Shop", {
    default: "weekly",
    editableIf: { not: { field: "cook", op: "eq", value: "daily" } },
  }),
  { ref: "evenings", type: "statement", title: "Which evenings?" },
  evening("work", "At work"),
  evening("school", "At school"),
];

export const petsForm = {
  code: "basics",
  title: "Basics",
  quotes: true,
  markdown: true,
  startMessage: "Take **your time**.",
  submitMessage: "Thank you, *{{name}}*.",
  lists: {
    often: ["Never", "Monthly", "Weekly", "Daily"].map((label) => choice(label)),
    days: ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"].map((label) => choice(label)),
  },
  sections: [
    { ref: "about", title: "About you", fields: about },
    { ref: "animals", title: both("Pets", "Mascotas"), fields: pets },
    { ref: "habits", title: "Habits", fields: habits },
    {
      ref: "friend",
      title: "About {{friend_name}}",
      fields: [{ ref: "friend_name", type: "short_text", title: "A friend's name" }],
    },
  ],
};
