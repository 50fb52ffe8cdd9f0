import { loadProgram } from "../../cli/program.ts";
import { useCast } from "../support/cast.ts";
import { expectOneLine, useSandbox, writeFiles } from "../support/cli.ts";

const sandbox = useSandbox();
const { database, value } = useCast();
const run = (line) =>
  sandbox.run(`trigger test ${line}`.split(" "), { env: { DATABASE_URL: database.ownerUrl } });

const workflow = (field) => `role: guest
groups: [{ ref: g, title: G, tasks: [{ ref: apply, kind: form, form: intake, title: Apply }] }]
actions:
  - on: form_submitted
    if: { field: ${field}, op: eq, value: true }
    do: [{ action: notify, to: coordinator, text: staff_reminder }]
`;

test("a file's life cycle is reported, and a fault has its line", async () => {
  writeFiles(sandbox.folder, {
    "a.yaml": workflow("has_kids"),
    "b.yaml": workflow("nope"),
    "answers.yaml": "apply: { has_kids: true }",
  });
  const good = await run("a.yaml --provider north --answers answers.yaml");
  expect(good.stdout).toMatch(
    /if has_kids eq true: true.*mail to Made-up coordinator.*“Apply” for Made-up guest/s,
  );
  expect(good.status).toBe(0);
  const bad = await run("b.yaml --provider north");
  expect([bad.status, bad.stderr]).toEqual([
    1,
    expect.stringMatching(/b.yaml, line 5: .*Unknown ref/),
  ]);
  expectOneLine(await run("guest --provider north --on sunrise"), /Unknown value "sunrise"/);
});

test("the default programme runs to its end, and reminds people", async () => {
  await value("select test.add_provider('east', 'eve', $1)", [loadProgram()]);
  expect((await run("host --provider east")).stdout).toMatch(
    /timer remind,.*enrollment_completed/s,
  );
  const [step] = JSON.parse(
    (await run("guest --provider east --on inactivity --fact language=es --json")).stdout,
  );
  expect(step.messages[0]).toMatchObject({
    topic: "reminder",
    subject: "Tienes un paso pendiente: Solicitud",
  });
});
