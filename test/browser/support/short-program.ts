// The shortest programme that leads to a stay.
const profile = {
  code: "profile",
  title: "Profile",
  sections: [
    {
      ref: "main",
      fields: [{ ref: "nickname", type: "short_text", title: "Nickname", shareable: true }],
    },
  ],
};
const tasks = [
  { ref: "match", kind: "match", title: "Match" },
  { ref: "meet", kind: "meeting", joint: true, title: "Meet" },
  { ref: "agreement", kind: "agreement", title: "Agree" },
];
const groups = [
  {
    ref: "start",
    title: "Start",
    tasks: [{ ref: "apply", kind: "form", form: "profile", title: "Apply" }],
  },
  { ref: "matching", title: "Matching", tasks },
];
export const program = {
  forms: [profile],
  workflows: ["guest", "host"].map((role) => ({ role, groups })),
  matching: {
    guestForm: "profile",
    hostForm: "profile",
    rules: [],
    agreement: { title: "Agreement", terms: "Be kind." },
  },
};

export const call = (person, name: string, input: object) =>
  person.run(
    `mutation ($input: ${name[0]!.toUpperCase()}${name.slice(1)}Input!) { ${name}(input: $input) { clientMutationId } }`,
    { input },
  );
export const taskOf = async (person) =>
  (await person.run("{ currentTask { id matchId } }")).currentTask;

/** A guest or host who has applied, and so can be matched. */
export async function ready(api, admin, role: string, nickname: string) {
  const person = await api.join(admin, role, `${nickname} Madeup`);
  const taskId = (await taskOf(person)).id;
  await call(person, "saveFormResponse", { taskId, answers: { nickname } });
  await call(person, "submitFormResponse", { taskId });
  return person;
}
