import { existsSync } from "node:fs";
import { join } from "node:path";
import YAML from "yaml";
import { useCast } from "../support/cast.ts";
import { expectOneLine, useSandbox, writeFiles } from "../support/cli.ts";
import { ask, page, savedPage } from "./google-parts.ts";
import { question } from "./typeform-parts.ts";

const sandbox = useSandbox();
const { database, value } = useCast();

const run = (line: string) =>
  sandbox.run(line.split(" "), { env: { DATABASE_URL: database.ownerUrl } });
const typeform = (title) =>
  JSON.stringify({ title, hidden: ["campaign"], fields: [question("q")] });

test("convert prints the form, warns on standard error, and makes no database", async () => {
  writeFiles(sandbox.folder, { "a.json": typeform("Room offer") });
  const { stdout, stderr, status } = await sandbox.run(["form", "convert", "a.json"]);
  expect([JSON.parse(stdout).code, status]).toEqual(["room-offer", 0]);
  expect(stderr).toMatch(/^warning: .*"campaign"/);
  expectOneLine(await sandbox.run(["form", "import", "b.json", "--provider", "x"]), /no such file/);
  expectOneLine(await sandbox.run(["form", "export", "a", "--provider", "x"]), /no database yet/);
  expect(existsSync(join(sandbox.folder, "data"))).toBe(false);
});

test("each import is the next version, and export gives any of them to its own provider only", async () => {
  writeFiles(sandbox.folder, { "a.json": typeform("First"), "b.json": typeform("Second") });
  expect((await run("form import a.json --provider north --code offer")).stdout).toMatch(
    /version 1/,
  );
  expect((await run("form import b.json --provider north --code offer")).stdout).toMatch(
    /version 2/,
  );

  expect(JSON.parse((await run("form export offer --provider north")).stdout).title).toBe("Second");
  const first = await run("form export offer --provider north --version 1 --yaml");
  expect(first.stdout).toMatch(/^code: offer\ntitle: First\n/);
  expectOneLine(await run("form export offer --provider north --version 3"), /latest is 2/);
  expectOneLine(await run("form export offer --provider south"), /has no form "offer"/);
  expectOneLine(await run("form export offer --provider west"), /No provider/);
});

test("a saved Google Forms page is imported as it is", async () => {
  writeFiles(sandbox.folder, { "saved.html": savedPage(page([ask(1, 0)])) });
  expect((await run("form import saved.html --provider north")).stdout).toMatch(/"room-offer"/);
});

test("a faulty form publishes nothing, and each fault has its line", async () => {
  const text =
    "code: bad\ntitle: T\nsections:\n  - ref: s\n    fields:\n      - { ref: a, type: txt, title: A }\n      - { ref: b, type: date }\n";
  writeFiles(sandbox.folder, { "bad.yaml": text });
  const { stderr, status } = await run("form import bad.yaml --provider north");
  expect(stderr).toMatch(
    /\n {2}bad.yaml, line 6: .*Unknown type.*\n {2}bad.yaml, line 7: .*"title" is required/,
  );
  expect(status).toBe(1);
  expect(await value("select count(*)::int from app_public.forms where code = 'bad'")).toBe(0);
});

test("an exported workflow can be edited and imported again", async () => {
  const workflow = YAML.parse((await run("workflow export guest --provider north --yaml")).stdout);
  workflow.groups[0].title = "Renamed";
  writeFiles(sandbox.folder, { "guest.yaml": YAML.stringify(workflow) });
  expect((await run("workflow import guest.yaml --provider north")).stdout).toMatch(
    /"guest" as version 2/,
  );
  expect(JSON.parse((await run("workflow export guest --provider north")).stdout)).toEqual(
    workflow,
  );
});
