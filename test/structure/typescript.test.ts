// `npm run lint` holds the tree to these rules. This shows that they fail on planted violations.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { packageRoot } from "../../cli/paths.ts";

const DIRECTION = ["imports/direction"];
const CYCLE = ["imports/no-cycle"];
const planted = {
  "cli/main.ts": [`import "../gateway/server.ts"; import "../tasks/worker.ts";`, []],
  "gateway/server.ts": [`import "../formats/csv.ts";`, []],
  "tasks/worker.ts": [`import "../formats/csv.ts";`, []],
  "formats/csv.ts": [`import "node:fs";`, []],
  "web/src/text.ts": [`import "../../formats/markdown/parse.ts";`, []],

  "gateway/http/static.ts": [`import "../../cli/main.ts";`, DIRECTION],
  "gateway/dynamic.ts": [`await import("../cli/main.ts");`, DIRECTION],
  "gateway/sideways.ts": [`import "../tasks/worker.ts";`, DIRECTION],
  "tasks/types.ts": [`export type { Options } from "../cli/main.ts";`, DIRECTION],
  "formats/up.ts": [`export * from "../gateway/server.ts";`, DIRECTION],
  "web/src/server.ts": [`import "../../formats/csv.ts";`, DIRECTION],

  "cli/a.ts": [`import "./b.ts";`, CYCLE],
  "cli/b.ts": [`export * from "./c.ts";`, CYCLE],
  "cli/c.ts": [`import "./a.ts";`, CYCLE],
  "cli/uses-a-cycle.ts": [`import "./a.ts";`, []],
  "web/src/routes.ts": [`export const page = () => import("./Page.tsx");`, CYCLE],
  "web/src/Page.tsx": [`import "./routes.ts"; export const Page = () => <p>It's</p>;`, CYCLE],
  "tasks/whole.ts": [`import "./part.ts";`, []],
  "tasks/part.ts": [`export type { Whole } from "./whole.ts";`, []],
};

test("ESLint refuses imports against the direction and cycles, and nothing else", () => {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "hosthome-imports-")));
  try {
    for (const file of "package.json tsconfig.json eslint.config.js scripts/import-rules.js".split(
      " ",
    )) {
      fs.cpSync(join(packageRoot, file), join(root, file));
    }
    fs.symlinkSync(join(packageRoot, "node_modules"), join(root, "node_modules"));
    for (const [file, [text]] of Object.entries<any>(planted)) {
      fs.mkdirSync(dirname(join(root, file)), { recursive: true });
      fs.writeFileSync(join(root, file), text);
    }
    const args = ["node_modules/eslint/bin/eslint.js", "--format=json", ...Object.keys(planted)];
    const { status, stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
    const found = JSON.parse(stdout).map(({ filePath, messages }) => [
      filePath.slice(root.length + 1),
      messages.map(({ ruleId, message }) => ruleId ?? message),
    ]);
    const expected = Object.entries(planted).map(([file, [, rules]]) => [file, rules]);
    expect(Object.fromEntries(found)).toEqual(Object.fromEntries(expected));
    expect(status).toBe(1);
  } finally {
    fs.rmSync(root, { recursive: true });
  }
});
