import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { packageRoot } from "../cli/paths.ts";

export interface Server {
  origin: string;
  residentMegabytes(): number;
  stop(): Promise<void>;
}

/** Runs a script of the project until it prints its GraphQL URL. */
export async function startServer(
  script: string,
  args: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<Server> {
  const child = spawn(process.execPath, [...process.execArgv, join(packageRoot, script), ...args], {
    // Nothing of the caller's own settings: a benchmark must not reach their database or mail server.
    env: {
      PATH: process.env.PATH,
      NODE_ENV: "production",
      GRAPHILE_ENV: "production",
      HOSTHOME_RATE_LIMIT: "off",
      ...env,
    },
    cwd: import.meta.dirname,
    // The request log is written as usual, but goes nowhere.
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exited = once(child, "exit");
  for await (const line of createInterface(child.stdout)) {
    const origin = line.match(/(http:\S+)\/graphql/)?.[1];
    if (!origin) continue;
    child.stdout.resume();
    return {
      origin,
      residentMegabytes: () =>
        Number(execFileSync("ps", ["-o", "rss=", "-p", String(child.pid)])) / 1024,
      stop: async () => void (child.kill(), await exited),
    };
  }
  throw new Error(`${script} ended before it was listening.`);
}

export const startGateway = (databaseUrl: string): Promise<Server> =>
  startServer("cli/main.ts", ["gateway", "--port", "0"], { GATEWAY_DATABASE_URL: databaseUrl });
