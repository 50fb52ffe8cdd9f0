#!/usr/bin/env node
// The installed command. It starts on whatever Node the system has, so it is plain JavaScript,
// and hands over to the Node 24 that was installed with it.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { join } from "node:path";
import process from "node:process";

const { resolve } = createRequire(import.meta.url);

function relaunch() {
  const name = process.platform === "win32" ? "node.exe" : "node";
  const node = join(resolve("node/package.json"), "..", "bin", name);
  if (!existsSync(node)) {
    process.stderr.write(
      `hosthome: this needs Node 24, and npm did not run the install script of the package "node", ` +
        `which brings it. Allow that script and run "npm rebuild node", or use Node 24.\n`,
    );
    process.exit(1);
  }
  const child = spawn(node, [resolve("../dist/cli/main.js"), ...process.argv.slice(2)], {
    stdio: "inherit",
    env: { ...process.env, HOSTHOME_RELAUNCHED: "1" },
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal, () => child.kill(signal));
  child.on("exit", (status, signal) => process.exit(status ?? 128 + constants.signals[signal]));
}

if (parseInt(process.versions.node) >= 24) await import("../dist/cli/main.js");
else relaunch();
