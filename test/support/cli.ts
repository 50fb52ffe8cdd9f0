// Runs the real command in child processes, each test in folders of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, globSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { stopPostmaster } from "../../cli/database/embedded/postmaster.ts";
import { packageRoot } from "../../cli/paths.ts";

export async function eventually<T>(look: () => T | Promise<T>): Promise<T> {
  for (const deadline = Date.now() + 90_000; Date.now() < deadline; await sleep(50)) {
    const seen = await look();
    if (seen) return seen;
  }
  throw new Error(`Never came true: ${look}`);
}

export function writeFiles(folder: string, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Gives every test an empty working folder, and afterwards ends whatever it left running. */
export function useSandbox() {
  const running = new Set<ReturnType<typeof spawnProgram>>();

  function spawnProgram(program: string, args: string[], { env = {}, ...options }: any = {}) {
    const child = spawn(program, args, {
      cwd: sandbox.folder,
      env: { PATH: process.env.PATH, ...env },
      detached: true,
      ...options,
    });
    const output = { stdout: "", stderr: "" };
    child.stdout.on("data", (text) => (output.stdout += text));
    child.stderr.on("data", (text) => (output.stderr += text));
    const ended = once(child, "close").then(([status]) => {
      running.delete(handle);
      return { status, ...output };
    });
    const handle = {
      child,
      output,
      ended,
      /** Signals the whole process group, as a terminal does. */
      stop(signal = "SIGINT") {
        process.kill(-child.pid!, signal);
        return ended;
      },
      printed: (pattern: RegExp) =>
        eventually(() => {
          const match = output.stdout.match(pattern);
          if (!match && !running.has(handle)) throw new Error(`It ended: ${output.stderr}`);
          return match!;
        }),
    };
    running.add(handle);
    return handle;
  }

  const sandbox = {
    folder: "",
    spawnProgram,
    spawn: (args: string[], options?) =>
      spawnProgram(process.execPath, [join(packageRoot, "cli/main.ts"), ...args], options),
    run: (args: string[], options?) => sandbox.spawn(args, options).ended,
    /** `hosthome start` on a free port, once it is ready. */
    async start(args: string[] = [], options?) {
      const server = sandbox.spawn(["start", "--port", "0", ...args], options);
      const [, url] = await server.printed(/(http:\S+)\/graphql[^]*Ctrl-C/);
      return { ...server, url };
    },
  };

  beforeEach(() => {
    sandbox.folder = mkdtempSync(join(tmpdir(), "hosthome-cli-"));
    chmodSync(sandbox.folder, 0o755);
  });
  afterEach(async () => {
    await Promise.all([...running].map((handle) => handle.stop("SIGKILL")));
    for (const file of globSync("{*,*/*}/postgres.json", { cwd: sandbox.folder })) {
      await stopPostmaster(join(sandbox.folder, dirname(file)));
    }
    rmSync(sandbox.folder, { recursive: true });
  });
  return sandbox;
}

/** The command failed, and said why in exactly one line. */
export function expectOneLine(result: { status: number; stderr: string }, pattern: RegExp) {
  expect(result.stderr).toMatch(pattern);
  expect(result.stderr.trimEnd().split("\n")).toHaveLength(1);
  expect(result.status).toBe(1);
}

export async function graphql(url: string, query: string, token?: string) {
  const response = await fetch(`${url}/graphql`, {
    method: "POST",
    headers: {
      "content-type": "application/json",
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify({ query }),
  });
  const { data, errors } = await response.json();
  expect(errors).toBeUndefined();
  return data;
}
