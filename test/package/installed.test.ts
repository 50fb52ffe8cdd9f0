// Run by .ci/package, which installs the package in INSTALLED_IN.
import fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { findPostmaster } from "../../cli/database/embedded/postmaster.ts";
import { withClient } from "../../cli/database/connect.ts";
import { packageRoot } from "../../cli/paths.ts";
import { eventually, graphql, useSandbox } from "../support/cli.ts";
import { pinnedCopies } from "../support/pinned.ts";

const { INSTALLED_IN, SYSTEM_PATH } = process.env as Record<string, string>;
const sandbox = useSandbox();
const bin = join(INSTALLED_IN, "node_modules/.bin/hosthome");
const env = { PATH: SYSTEM_PATH };
const hosthome = (...args) => sandbox.spawnProgram(bin, args, { env });
const { resolve } = createRequire(join(INSTALLED_IN, "package.json"));
const installed = (file) => join(INSTALLED_IN, "node_modules/hosthome", file);

test("the schema, its types and the editors' schemas are exported", () => {
  expect(fs.readFileSync(resolve("hosthome/schema.graphql"), "utf8")).toContain("type Query");
  expect(fs.existsSync(resolve("hosthome/schemas/form.schema.json"))).toBe(true);
  const { exports } = JSON.parse(fs.readFileSync(resolve("hosthome/package.json"), "utf8"));
  expect(fs.readFileSync(installed(exports["./types"].types), "utf8")).toContain(
    "export type Person ",
  );
  expect(fs.readFileSync(installed(exports["./definitions"].types), "utf8")).toContain(
    "FormDefinition",
  );
  expect(fs.readFileSync(resolve("hosthome/scalars.json"), "utf8")).toContain("UUID");
});

test("pg and the graphile packages are installed in the versions that were tested", () => {
  // test/structure/pins.test.ts says why the queue's own copies are left out.
  const versionsIn = (folder) =>
    pinnedCopies(join(folder, "package-lock.json"))
      .filter(({ path }) => !path.includes("graphile-worker/node_modules/"))
      .map(({ name, version }) => `${name}@${version}`);
  expect(new Set(versionsIn(INSTALLED_IN))).toEqual(new Set(versionsIn(packageRoot)));
});

test("the package says what changed, for whoever upgrades", () => {
  expect(fs.existsSync(installed("CHANGELOG.md"))).toBe(true);
});

test("a failing command passes its status on", async () => {
  expect(await hosthome("db", "url").ended).toMatchObject({ status: 1, stdout: "" });
});

test("start --demo serves the portal, the main job and both worker threads", async () => {
  const server = hosthome("start", "--demo", "--port", "0");
  const [, url, email, password] = await server.printed(
    /(http:\S+)\/graphql[^]*?admin +(\S+) +(\S+)[^]*Ctrl-C/i,
  );

  const page = await (await fetch(url, { headers: { accept: "text/html" } })).text();
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)![1], url));
  expect(script.headers.get("content-type")).toMatch(/javascript/);

  const walkthrough = fs.readFileSync(installed("docs/develop/walkthrough.md"), "utf8");
  const blocks = (language) =>
    [...walkthrough.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map(
      ([, text]) => text,
    );
  const commands = blocks("sh").join("\n").replaceAll("npm run -s hosthome --", bin);
  const job = await sandbox.spawnProgram("bash", ["--norc", "-e", "-c", commands], {
    env: { ...env, URL: url },
  }).ended;
  expect(job).toMatchObject({ status: 0, stderr: "" });
  const printed = job.stdout.split("\n").filter((line) => /^[[{]/.test(line));
  expect(printed.map((line) => JSON.parse(line))).toEqual(
    blocks("json").map((text) => JSON.parse(text)),
  );

  const { signIn } = await graphql(
    url,
    `mutation { signIn(input: { email: "${email}", password: "${password}" }) { session { token } } }`,
  );
  const reset = await fetch(`${url}/graphql`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({
      query: `mutation { resetPassword(input: { token: "", password: "basketball" }) { __typename } }`,
    }),
  });
  expect(await reset.text()).toContain("PASSWORD_COMMON");

  const imported = await fetch(`${url}/imports/people?name=people.csv&dryRun`, {
    method: "POST",
    headers: { authorization: `Bearer ${signIn.session.token}` },
    body: "name,email,role\nMade Up,made.up@example.org,guest\n",
  });
  expect(await imported.text()).toContain("made.up@example.org");

  const ownerUrl = (await hosthome("db", "url").ended).stdout.trim();
  const pdfs = "select from app_public.files where generated and content_type = 'application/pdf'";
  await withClient(ownerUrl, (client) =>
    eventually(async () => (await client.query(pdfs)).rowCount),
  );

  server.child.kill("SIGTERM");
  expect((await server.ended).status).toBe(0);
  expect(findPostmaster(join(sandbox.folder, "data"))).toBeUndefined();
}, 300_000);

test("the example extension works from a folder outside the package", async () => {
  fs.cpSync(installed("examples/pets"), join(sandbox.folder, "pets"), { recursive: true });
  fs.writeFileSync(join(sandbox.folder, ".env"), "HOSTHOME_EXTENSIONS=pets\n");
  const server = hosthome("start", "--demo", "--port", "0");
  const [, url, email, password] = await server.printed(
    /(http:\S+)\/graphql[^]*?admin +(\S+) +(\S+)[^]*Ctrl-C/i,
  );
  const { signIn } = await graphql(
    url,
    `mutation { signIn(input: { email: "${email}", password: "${password}" }) { session { token } } }`,
  );
  const ask = (query) => graphql(url, query, signIn.session.token);
  await ask(
    `mutation { addPet(input: { name: "Rex", vaccinatedUntil: "2020-01-01" }) { pet { id } } }`,
  );
  await eventually(
    async () => (await ask("{ pets { nodes { isOverdue } } }")).pets.nodes[0].isOverdue,
  );
  expect(await ask("{ vetHelpline }")).toEqual({ vetHelpline: "+12025550143" });
  expect((await hosthome("extension", "run", "pets", "count", "demo").ended).stdout).toBe(
    "Pets at demo: 1\n",
  );
  await hosthome("extension", "export", "pets", "pet_owners", "pets.csv", "--provider", "demo")
    .ended;
  expect(fs.readFileSync(join(sandbox.folder, "pets.csv"), "utf8")).toContain("Rex,2020-01-01");

  const doctor = await hosthome("doctor").ended;
  expect(doctor.stdout.match(/^\w+ +extensions.*/gm)).toEqual([
    "ok    extensions    Migrated: pets.",
  ]);

  fs.writeFileSync(
    join(sandbox.folder, "pets/sql/answer.sql"),
    "create function answer() returns int stable return 42; grant execute on function answer to hosthome_api;",
  );
  expect(await hosthome("migrate").ended).toMatchObject({ status: 0, stderr: "" });
  await eventually(() => ask("{ answer }").catch(() => false));
  expect((await server.stop("SIGTERM")).status).toBe(0);
}, 300_000);
