import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { loadProgram } from "../../cli/program.ts";
import { useApi } from "../support/api.ts";

const api = useApi();
const [{ commit }] = JSON.parse(readFileSync("test/upgrade/releases.json", "utf8"));
const released = (name) =>
  parse(
    execFileSync("git", ["show", `${commit}:programs/default/${name}.yaml`], { encoding: "utf8" }),
  );
const old = {
  forms: ["guest-application", "guest-check-in", "host-application", "host-check-in"].map((code) =>
    released(`forms/${code}`),
  ),
  workflows: ["guest", "host"].map((role) => released(`workflows/${role}`)),
  matching: released("matching"),
};
const program = loadProgram();

const offered = async (admin) =>
  (
    await admin.run("query ($program: JSON!) { programAdditions(program: $program) { id } }", {
      program,
    })
  ).programAdditions.map(({ id }) => id);

async function take(admin, ids) {
  const { takeAdditions } = await admin.run(
    "mutation ($program: JSON!, $ids: [String!]!) { takeAdditions(input: {program: $program, ids: $ids}) { parts { kind key revision } } }",
    { program, ids },
  );
  if (takeAdditions.parts.length === 0) return [];
  const { publishDrafts } = await admin.run(
    "mutation ($drafts: [DraftChoiceInput!]!) { publishDrafts(input: {drafts: $drafts}) { parts { key published } } }",
    { drafts: takeAdditions.parts },
  );
  return publishDrafts.parts;
}

test("a provider with the first release's programme takes all that is new, and publishes it", async () => {
  const admin = await api.createProvider(old);
  const ids = await offered(admin);
  expect(ids).toEqual(
    expect.arrayContaining([
      "workflow/host/step/approval",
      "form/guest-application/question/safe_channels",
    ]),
  );
  const parts = await take(admin, ids);
  const { groups } = parts.find(({ key }) => key === "host").published;
  expect(groups.map(({ ref }) => ref)).toEqual([
    "onboarding",
    "vetting",
    "decision",
    "matching",
    "finalization",
  ]);
  expect(await offered(admin)).toEqual([]);
  expect(await take(admin, ids)).toEqual([]);
});

test("one step comes with what it needs, and the provider's own words stay", async () => {
  const own = structuredClone(old);
  own.workflows[0].groups[0].tasks[0].title = "Our own words";
  const admin = await api.createProvider(own);
  await expect(take(admin, ["workflow/guest/step/none"])).rejects.toThrow(/at least one addition/);
  const parts = await take(admin, ["workflow/guest/step/consent"]);
  expect(parts.map(({ key }) => key)).toEqual(["guardian", "guardian-consent", "guest"]);
  const tasks = parts[2].published.groups.flatMap(({ tasks }) => tasks);
  expect(tasks.filter(({ ref }) => !["guardian", "consent"].includes(ref))).toEqual(
    own.workflows[0].groups.flatMap(({ tasks }) => tasks),
  );
  expect(tasks.map(({ ref }) => ref).slice(0, 5)).toEqual([
    "apply",
    "guardian",
    "interview",
    "training",
    "consent",
  ]);
});
