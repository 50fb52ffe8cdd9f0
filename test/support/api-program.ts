/** A small form, for tests that do not need the default programme. */
export const smallForm = {
  code: "basics",
  title: "Basics",
  sections: [
    {
      ref: "about",
      title: "About you",
      fields: [
        { ref: "name", type: "short_text", title: "Name", required: true },
        { ref: "story", type: "long_text", title: "Your story" },
        { ref: "phone", type: "phone", title: "Phone" },
        { ref: "born", type: "date", title: "Date of birth" },
        { ref: "has_kids", type: "yes_no", title: "Do you have children?" },
        {
          ref: "count",
          type: "number",
          title: "How many?",
          required: true,
          visibleIf: { field: "has_kids", op: "eq", value: true },
        },
      ],
    },
  ],
};

/** The small form, reviewed, and then a meeting. */
export const smallWorkflow = {
  role: "guest",
  groups: [
    {
      ref: "onboarding",
      title: "Onboarding",
      tasks: [
        {
          ref: "apply",
          kind: "form",
          form: "basics",
          title: "Apply",
          review: [{ title: "Screening" }],
        },
        { ref: "interview", kind: "meeting", title: "Interview" },
      ],
    },
  ],
};

export const smallProgram = { forms: [smallForm], workflows: [smallWorkflow] };
