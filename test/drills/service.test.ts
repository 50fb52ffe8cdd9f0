// The service unit in deploy/, as systemd reads it. Nothing is started.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../cli/paths.ts";
import { useSandbox } from "../support/cli.ts";
import { findProgram } from "./processes.ts";

const sandbox = useSandbox();
const program = findProgram("systemd-analyze");
const withSystemd = program ? test : test.skip;

function analyze(...args) {
  // It looks for the command, which is installed only on a server.
  const unit = readFileSync(join(packageRoot, "deploy/hosthome.service"), "utf8").replace(
    "=/opt/hosthome/node_modules/.bin/hosthome ",
    `=${join(packageRoot, "bin/hosthome.js")} `,
  );
  const file = join(sandbox.folder, "hosthome.service");
  writeFileSync(file, unit);
  return spawnSync(program, [...args, file], { encoding: "utf8" });
}

// A misspelt setting is only a warning, and leaves the status 0.
withSystemd("systemd finds no fault in the unit", () => {
  expect(analyze("verify")).toMatchObject({ status: 0, stdout: "", stderr: "" });
});

withSystemd("systemd rates the unit's exposure at 2 of 10, or less", () => {
  const { stdout } = analyze("security", "--offline=true");
  expect(Number(stdout.match(/exposure level for \S+ ([\d.]+)/)[1])).toBeLessThanOrEqual(2);
});
