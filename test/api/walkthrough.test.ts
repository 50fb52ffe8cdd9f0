import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../cli/paths.ts";
import { useSandbox } from "../support/cli.ts";

const sandbox = useSandbox();
const page = readFileSync(join(packageRoot, "docs/develop/walkthrough.md"), "utf8");

const blocks = (language: string) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map(
    ([, text]) => text,
  );

test("the walkthrough runs as written, and prints what it shows", async () => {
  const { url } = await sandbox.start(["--demo"]);
  const { status, stdout, stderr } = await sandbox.spawnProgram(
    "bash",
    ["--norc", "-e", "-c", blocks("sh").join("\n")],
    { cwd: packageRoot, env: { URL: url, HOSTHOME_DATA_DIR: join(sandbox.folder, "data") } },
  ).ended;

  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const printed = stdout.split("\n").filter((line) => /^[[{]/.test(line));
  expect(printed.map((line) => JSON.parse(line))).toEqual(
    blocks("json").map((text) => JSON.parse(text)),
  );
});
