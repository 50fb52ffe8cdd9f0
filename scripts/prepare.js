// npm runs this to pack, and to install from a git URL: both need the build. It also runs it after
// a plain install in a checkout, which runs from source and may lack the tools.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import process from "node:process";

const { npm_command: command, npm_config_local_prefix: project } = process.env;

if (["pack", "publish"].includes(command) || project !== process.cwd()) {
  rmSync("dist", { recursive: true, force: true });
  // Standard output is kept for the name of the tarball.
  const stdio = ["ignore", process.stderr, process.stderr];
  process.exit(spawnSync("npm run -s build", { shell: true, stdio }).status ?? 1);
}
