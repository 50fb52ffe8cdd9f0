// Installs the dependencies when some are missing or out of date. This runs before the project's
// own Node is there, so it is plain JavaScript and imports no package.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readFileSync } from "node:fs";
import process from "node:process";

const readJson = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined);

function isInstalled() {
  // npm writes this file last, so an interrupted install lacks it.
  const installed = readJson("node_modules/.package-lock.json")?.packages;
  if (!installed) return false;
  const needsDev = process.env.npm_lifecycle_event === "pretest" || process.argv.includes("--dev");
  return Object.entries(readJson("package-lock.json").packages).every(
    ([path, { version, optional, dev, devOptional }]) =>
      path === "" ||
      optional ||
      ((dev || devOptional) && !needsDev) ||
      installed[path]?.version === version,
  );
}

// A linked node_modules belongs to another checkout, and `npm ci` would empty it.
const isLinked = lstatSync("node_modules", { throwIfNoEntry: false })?.isSymbolicLink();

if (!isLinked && !isInstalled()) {
  process.stderr.write("Installing dependencies…\n");
  const { status } = spawnSync("npm ci --include=dev --no-audit --no-fund --loglevel=error", {
    shell: true,
    // Standard output is kept for the command that follows, such as `hosthome db url`.
    stdio: ["ignore", process.stderr, process.stderr],
  });
  process.exit(status ?? 1);
}
