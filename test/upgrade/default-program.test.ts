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
    await admin.run(
      "query ($program: JSON!) { programAdditions(program: $program) { id: handle } }",
      {
        program,
      },
    )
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
      "form/guest-application/question/birth_date/bind",
      "form/guest-application/question/gender/reportOnly",
      "workflow/host/step/background_check/each",
      "workflow/host/step/home_inspection/evidence",
      "match_rules/matching/part//cards",
      "match_rules/matching/part//followUps",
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

test("a setting comes with what it needs, and is not offered where the provider has chosen", async () => {
  const own = structuredClone(old);
  const fields = own.forms[0].sections.flatMap(({ fields }) => fields);
  fields.find(({ ref }) => ref === "gender").reportOnly = false;
  fields.find(({ ref }) => ref === "pronouns").type = "long_text";
  const admin = await api.createProvider(own);
  const ids = await offered(admin);
  expect(ids).not.toContain("form/guest-application/question/gender/reportOnly");
  expect(ids).not.toContain("form/guest-application/question/pronouns/bind");

  const stepOf = ({ groups }) =>
    groups.flatMap(({ tasks }) => tasks).find(({ ref }) => ref === "background_check");
  const parts = await take(admin, ["workflow/host/step/background_check/each"]);
  expect(parts.map(({ key }) => key)).toEqual(["host-application", "household-consent", "host"]);
  expect(stepOf(parts[2].published)).toEqual({
    ...stepOf(own.workflows[1]),
    each: stepOf(program.workflows.find(({ role }) => role === "host")).each,
  });
  for (const id of [
    "workflow/host/step/home_inspection/evidence",
    "match_rules/matching/part//cards",
    "match_rules/matching/part//followUps",
  ]) {
    await take(admin, [id]);
    expect(await offered(admin)).not.toContain(id);
  }
});
