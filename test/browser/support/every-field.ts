const field = (type, title, more = {}) => ({ ref: type, type, title, ...more });
const choices = (...labels) => labels.map((label) => ({ value: label.toLowerCase(), label }));
const isTrue = (field) => ({ field, op: "eq", value: true });

export const everyField = {
  code: "every-field",
  title: "Every field",
  startMessage: "Take your time.",
  submitMessage: "Thank you for applying.",
  sections: [
    {
      ref: "texts",
      title: "About you",
      fields: [
        field("statement", "These questions are made up."),
        field("short_text", "Nickname", { required: true, description: "What friends call you." }),
        field("long_text", "Your story"),
        field("date", "Date of birth", { required: true }),
        field("time", "Home by"),
        field("email", "Email"),
        field("phone", "Phone"),
        field("url", "Website"),
        field("ssn", "Social security number"),
        field("number", "Years here", { min: 0 }),
        field("money", "Monthly income"),
        field("calculated", "Income in all", {
          as: "money",
          calculate: { multiply: [{ field: "money" }, 12] },
        }),
        field("address", "Address"),
      ],
    },
    {
      ref: "choices",
      title: "Your home",
      fields: [
        field("scale", "Tidiness", { min: 1, max: 3, labels: { min: "Relaxed", max: "Spotless" } }),
        field("choice", "Favourite animal", { choices: choices("Dog", "Cat"), allowOther: true }),
        field("choice", "Languages", {
          ref: "constructor",
          multiple: true,
          choices: choices("Tagalog", "Korean"),
        }),
        field("choice", "Floor", {
          ref: "floor",
          choices: choices(...Array.from({ length: 20 }, (_, n) => `F${n}`)),
        }),
        field("yes_no", "Do you have pets?"),
        field("repeat", "Your pets", {
          itemTitle: "Pet",
          visibleIf: isTrue("yes_no"),
          fields: [
            field("short_text", "Pet's name", { ref: "pet", required: true }),
            field("consent", "Needs medicine", { ref: "ill" }),
            field("short_text", "Which medicine?", { ref: "medicine", visibleIf: isTrue("ill") }),
          ],
        }),
        field("short_text", "Why not?", { ref: "why", editableIf: { not: isTrue("yes_no") } }),
      ],
    },
    {
      ref: "skipped",
      title: "Never shown",
      visibleIf: { field: "number", op: "gt", value: 99 },
      fields: [field("short_text", "Secret", { ref: "secret", required: true })],
    },
    {
      ref: "end",
      title: "Finish",
      fields: [
        field("file", "Proof", { accept: ["pdf"] }),
        field("consent", "The rules", { required: true }),
        field("signature", "Your signature", { required: true }),
      ],
    },
  ],
};
