import { join } from "node:path";
import { packageRoot } from "../../cli/paths.ts";
import { useSandbox, writeFiles } from "../support/cli.ts";

const sandbox = useSandbox();
const script = (command, options = {}) =>
  sandbox.spawnProgram(
    process.execPath,
    [join(packageRoot, "scripts/recorded-schema.ts"), command],
    options,
  ).ended;
const schemaIs = (fields, file = "schema.graphql") =>
  writeFiles(sandbox.folder, { [file]: `type Query { ${fields} }` });

test("the API breaks no client of the recorded schema", async () => {
  expect(await script("check", { cwd: packageRoot })).toMatchObject({ status: 0, stderr: "" });
});

test("an addition passes the check; a removal or a new required argument does not", async () => {
  schemaIs("name: String, age: Int");
  expect((await script("check")).stderr).toMatch(/ENOENT.*recorded.graphql/);
  schemaIs("gone: Int", "test/upgrade/recorded.graphql");
  expect(await script("record")).toMatchObject({ status: 0 });
  schemaIs("name(short: Boolean): String, age: Int, phone: String");
  expect(await script("check")).toMatchObject({ status: 0, stdout: "No breaking change.\n" });
  schemaIs("name(short: Boolean!): String");
  const { status, stderr } = await script("check");
  expect(status).toBe(1);
  expect(stderr).toMatch(/Query\.age was removed/);
  expect(stderr).toMatch(/required.*short/);
});
