// The Postgres process of a data folder: finding, starting and stopping it.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../../../formats/errors.ts";
import { pathFromInside, serverAccount } from "./account.ts";
import { binaryFolder } from "./binaries.ts";
import { clusterFolder } from "./cluster.ts";

export interface Postmaster {
  pid: number;
  port: number;
  isReady: boolean;
}

const POLL_MS = 25;
const pidFile = (dataDir: string): string => join(clusterFolder(dataDir), "postmaster.pid");

function readIfThere(file: string): string {
  try {
    return fs.readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

/** Marks the server's command line. A copy of the folder gets another name; a move keeps it. */
const clusterName = (dataDir: string): string =>
  `hosthome-${fs.statSync(clusterFolder(dataDir)).ino}-db`;

/** Empty for a process that has ended, even if nobody has reaped it. */
function commandLine(pid: number): string {
  if (process.platform === "linux") return readIfThere(`/proc/${pid}/cmdline`);
  const [program, ...args] =
    process.platform === "win32"
      ? [
          "powershell",
          "-NoProfile",
          "-Command",
          `(Get-CimInstance Win32_Process -Filter ProcessId=${pid}).CommandLine`,
        ]
      : ["ps", "-ww", "-o", "command=", "-p", String(pid)];
  return String(spawnSync(program, args).stdout);
}

/** The live server, if any. After a crash the pid file stays, and its pid may be anyone's. */
export function findPostmaster(dataDir: string): Postmaster | undefined {
  const [pid, , , port, , , , status] = readIfThere(pidFile(dataDir)).split("\n");
  if (!pid || !commandLine(Number(pid)).includes(clusterName(dataDir))) return undefined;
  return { pid: Number(pid), port: Number(port), isReady: status?.trim() === "ready" };
}

/** Postgres clears the file of a pid that is gone, but not of one that is reused or unreaped. */
function clearStalePidFile(dataDir: string): void {
  const pid = parseInt(readIfThere(pidFile(dataDir)));
  if (!pid || !fs.existsSync(`/proc/${pid}`)) return;
  const command = commandLine(pid);
  const isOtherFolder = /hosthome-\d+-db/.test(command) && !command.includes(clusterName(dataDir));
  if (isOtherFolder || !/(^|\/)postgres\0/.test(command))
    fs.rmSync(pidFile(dataDir), { force: true });
}

/** The port of the last run, which Postgres records with its other options. */
export function lastPort(dataDir: string): number | undefined {
  const options = readIfThere(join(clusterFolder(dataDir), "postmaster.opts"));
  return Number(/--port=(\d+)/.exec(options)?.[1]) || undefined;
}

/** Keeps the last port while it is free, so that saved connection URLs go on working. */
async function freePort(preferred = 0): Promise<number> {
  const probe = createServer().listen(preferred, "127.0.0.1");
  try {
    await once(probe, "listening");
  } catch (error) {
    if (preferred === 0) throw error;
    return freePort();
  }
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Resolves to false if the process ends before any server of this folder is ready. */
async function launch(dataDir: string, logFile: string, durable: boolean): Promise<boolean> {
  const cluster = clusterFolder(dataDir);
  const account = serverAccount(cluster);
  const settings = {
    port: await freePort(lastPort(dataDir)),
    cluster_name: clusterName(dataDir),
    listen_addresses: "127.0.0.1",
    unix_socket_directories: "",
    jit: "off",
    // Taken from the system only as it fills.
    shared_buffers: "512MB",
    // Failed statements and their messages may quote answers, so only the server's life is logged.
    log_min_messages: "log",
    log_min_error_statement: "panic",
    log_checkpoints: "off",
    ...(durable ? {} : { fsync: "off", full_page_writes: "off", max_connections: 300 }),
  };
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  const program = join(binaryFolder(account), "postgres");
  const log = fs.openSync(logFile, "a", 0o600);
  clearStalePidFile(dataDir);
  const child = spawn(program, ["-D", pathFromInside(account, cluster), ...flags], {
    ...account,
    cwd: cluster,
    env: { LC_ALL: "C" },
    stdio: ["ignore", log, log],
    // Ctrl-C must not reach Postgres before the gateway and worker have finished their work.
    detached: true,
  });
  fs.closeSync(log);
  await once(child, "spawn");
  child.unref();
  while (child.exitCode === null && child.signalCode === null) {
    if (findPostmaster(dataDir)?.isReady) return true;
    await sleep(POLL_MS);
  }
  return false;
}

/** Returns the folder's server once it takes connections, starting it if none runs. */
export async function ensurePostmaster(dataDir: string, durable: boolean): Promise<Postmaster> {
  const logFile = join(dataDir, "postgres.log");
  // A launch fails for a moment while the children of a killed server end, or if it loses a race
  // for the folder or the port.
  for (let failures = 0; failures < 8;) {
    const running = findPostmaster(dataDir);
    if (running?.isReady) return running;
    if (running) await sleep(POLL_MS);
    else if (!(await launch(dataDir, logFile, durable))) await sleep(100 * ++failures);
  }
  const lines = readIfThere(logFile).trim().split("\n");
  const reason = lines.slice(-5).findLast((line) => /FATAL|PANIC/.test(line)) ?? lines.at(-1);
  throw new UserError(`Postgres did not start (see ${logFile}): ${reason}`);
}

/** A fast shutdown: open transactions roll back and a checkpoint is written. */
export async function stopPostmaster(dataDir: string): Promise<void> {
  const running = findPostmaster(dataDir);
  if (!running) return;
  // Windows has no signals: Node would end the process at once.
  if (process.platform === "win32") {
    const program = join(binaryFolder(serverAccount(clusterFolder(dataDir))), "pg_ctl");
    spawnSync(program, ["kill", "INT", String(running.pid)]);
  } else process.kill(running.pid, "SIGINT");
  while (findPostmaster(dataDir)?.pid === running.pid) await sleep(POLL_MS);
}
