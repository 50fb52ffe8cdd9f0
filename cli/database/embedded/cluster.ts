// The files of an embedded server: DIR/postgres/ is the cluster, DIR/postgres.json its secrets.
import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { ensureDataFolder } from "../../data-folder.ts";
import { errorCode, errorMessage, UserError } from "../../../formats/errors.ts";
import { pathFromInside, serverAccount, type Account } from "./account.ts";
import { binaryFolder } from "./binaries.ts";

export interface Secrets {
  ownerPassword: string;
  gatewayPassword: string;
}

export const OWNER = "hosthome";

export const clusterFolder = (dataDir: string): string => join(dataDir, "postgres");
const secretsFile = (dataDir: string): string => join(dataDir, "postgres.json");

export function readSecrets(dataDir: string): Secrets {
  try {
    return JSON.parse(fs.readFileSync(secretsFile(dataDir), "utf8"));
  } catch (error) {
    throw new UserError(
      `Cannot read the database's passwords in ${secretsFile(dataDir)} (${errorCode(error) ?? "damaged"}).`,
      { cause: error },
    );
  }
}

function createSecrets(dataDir: string): void {
  const [ownerPassword, gatewayPassword] = [0, 1].map(() => randomBytes(24).toString("hex"));
  const draft = `${secretsFile(dataDir)}.${process.pid}`;
  const content = JSON.stringify({ ownerPassword, gatewayPassword });
  fs.writeFileSync(draft, content, { mode: 0o600, flush: true });
  try {
    fs.linkSync(draft, secretsFile(dataDir)); // Appears whole, and never replaces another's.
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
  } finally {
    fs.rmSync(draft);
  }
}

async function initdb(
  folder: string,
  account: Account,
  password: string,
  durable: boolean,
): Promise<void> {
  const passwordFile = join(folder, "password");
  fs.writeFileSync(passwordFile, password, { mode: 0o600 });
  fs.mkdirSync(join(folder, "cluster"), { mode: 0o700 });
  if (account.uid !== undefined) {
    for (const path of [passwordFile, join(folder, "cluster"), folder]) {
      fs.chownSync(path, account.uid, account.gid!);
    }
  }
  const cwd = join(folder, "cluster");
  const child = spawn(
    join(binaryFolder(account), "initdb"),
    [
      `--pgdata=${pathFromInside(account, cwd)}`,
      `--username=${OWNER}`,
      "--pwfile=../password",
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      // ICU comes with the binaries, so names sort alike on every machine and after OS upgrades.
      "--locale-provider=icu",
      "--icu-locale=en-US",
      "--locale=C",
      `--lc-ctype=${process.platform === "linux" ? "C.UTF-8" : "en_US.UTF-8"}`,
      ...(durable ? [] : ["--no-sync"]),
    ],
    {
      ...account,
      cwd,
      env: { PATH: process.env.PATH, TZ: "UTC" },
      stdio: ["ignore", "ignore", "pipe"],
      detached: true, // So that Ctrl-C lets it finish, instead of reading as a failure.
    },
  );
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  if (status !== 0) {
    throw new UserError(`Cannot create the database: ${errorMessage(stderr)}`);
  }
}

/** Builds the cluster aside and then moves it in, so an interruption never leaves half of one. */
export async function ensureCluster(dataDir: string, durable: boolean): Promise<void> {
  const cluster = clusterFolder(dataDir);
  if (fs.existsSync(cluster)) return;
  ensureDataFolder(dataDir);
  createSecrets(dataDir);
  const draft = fs.mkdtempSync(`${cluster}-new-`);
  try {
    await initdb(draft, serverAccount(cluster), readSecrets(dataDir).ownerPassword, durable);
    fs.renameSync(join(draft, "cluster"), cluster);
  } catch (error) {
    if (errorCode(error) !== "ENOTEMPTY") throw error; // Otherwise another command just made it.
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}
