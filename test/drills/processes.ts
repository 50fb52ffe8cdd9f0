// Real `hosthome` processes and a real PgBouncer, shared by the tests of a file.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serverAccount } from "../../cli/database/embedded/account.ts";
import { findPostmaster } from "../../cli/database/embedded/postmaster.ts";
import { packageRoot } from "../../cli/paths.ts";
import { eventually } from "../support/cli.ts";

const HEAP_MEGABYTES = 256;

export const findProgram = (name: string) =>
  [...process.env.PATH!.split(":"), "/usr/sbin"]
    .map((folder) => join(folder, name))
    .find((file) => existsSync(file));

export const pgbouncer = findProgram("pgbouncer");

/** kill -9 of a folder's server and of its processes, which `sql` names. */
export async function killPostgres(dataDir: string, sql) {
  const backends = await sql(
    "select pid from pg_stat_activity where backend_type <> 'client backend' or application_name like 'hosthome%'",
  );
  for (const { pid } of [findPostmaster(dataDir), ...backends]) {
    try {
      process.kill(pid, "SIGKILL");
    } catch {
      // It noticed first.
    }
  }
}

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

export function createProcesses() {
  const folder = mkdtempSync(join(tmpdir(), "hosthome-drill-"));
  chmodSync(folder, 0o755);
  const all = [];

  function launch(program, args, options) {
    const child = spawn(program, args, { cwd: folder, ...options });
    const handle = {
      child,
      output: "",
      ended: once(child, "close").then(([status]) => status),
      stop: (signal) => (child.kill(signal), handle.ended),
      printed: (pattern) =>
        eventually(() => {
          const match = handle.output.match(pattern);
          if (!match && child.exitCode !== null) throw new Error(`It ended: ${handle.output}`);
          return match;
        }),
    };
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => (handle.output += text));
    }
    all.push(handle);
    return handle;
  }

  const hosthome = (args, env) =>
    launch(
      process.execPath,
      [`--max-old-space-size=${HEAP_MEGABYTES}`, join(packageRoot, "cli/main.ts"), ...args],
      { env: { PATH: process.env.PATH, HOSTHOME_PORTAL: "off", ...env } },
    );

  async function serving(args, env, ready) {
    const handle = hosthome(args, { METRICS_PORT: "0", ...env });
    const [, url] = await handle.printed(ready);
    const [, port] = await handle.printed(/"port":(\d+),"msg":"Serving \/metrics"/);
    const metrics = async () => (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
    return Object.assign(handle, { url, metrics });
  }

  return {
    folder,
    launch,
    gateway: (env) => serving(["gateway", "--port", "0"], env, /running at (\S+)\/graphql/),
    worker: (env) => serving(["worker"], env, /worker is running/),
    async run(args, env) {
      const handle = hosthome(args, env);
      return { status: await handle.ended, output: handle.output };
    },

    /** With so few server connections that all clients share them. Gives the URLs through it. */
    async pooler(...texts: string[]) {
      const urls = texts.map((text) => new URL(text));
      const port = await freePort();
      const users = urls.map(({ username, password }) => `"${username}" "${password}"\n`);
      writeFileSync(join(folder, "users.txt"), users.join(""));
      const settings = `[databases]
        * = host=127.0.0.1 port=${urls[0].port}
        [pgbouncer]
        listen_addr = 127.0.0.1
        listen_port = ${port}
        unix_socket_dir =
        auth_type = scram-sha-256
        auth_file = users.txt
        pool_mode = transaction
        default_pool_size = 3
        server_round_robin = 1
        server_login_retry = 1
        query_wait_timeout = 10\n`;
      writeFileSync(join(folder, "pgbouncer.ini"), settings.replace(/^ +/gm, ""));
      // Like Postgres, it refuses to run as root.
      await launch(pgbouncer, ["pgbouncer.ini"], serverAccount(folder)).printed(/process up/);
      return urls.map((url) => Object.assign(url, { port }).href);
    },

    async stop(beforeRemoval = async () => {}) {
      await Promise.all(all.map((handle) => handle.stop("SIGKILL")));
      await beforeRemoval();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
