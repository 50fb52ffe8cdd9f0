// Commands on one data folder share one server: the first starts it and the last stops it. Each
// holds a shared advisory lock meanwhile, which Postgres lets go even if the command is killed.
import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { connect, withDatabase } from "../connect.ts";
import { clusterFolder, ensureCluster, OWNER, readSecrets } from "./cluster.ts";
import { ensurePostmaster, findPostmaster, lastPort, stopPostmaster } from "./postmaster.ts";

export interface DatabaseUrls {
  ownerUrl: string;
  gatewayUrl: string;
}

export interface EmbeddedServer extends DatabaseUrls {
  /** Stops the server, unless another command still uses it. */
  release(): Promise<void>;
}

export interface EmbeddedOptions {
  /** False trades safety in a power cut for speed, for tests. */
  durable?: boolean;
  /** Told when the server died, with the error if it could not be brought back. */
  onRestart?: (error?: unknown) => void;
}

const DATABASE = "hosthome";
const IN_USE = "hashtext('hosthome.in_use')";

function urlsOf(dataDir: string, port: number): DatabaseUrls {
  const { ownerPassword, gatewayPassword } = readSecrets(dataDir);
  const place = `127.0.0.1:${port}/${DATABASE}`;
  return {
    ownerUrl: `postgres://${OWNER}:${ownerPassword}@${place}`,
    gatewayUrl: `postgres://hosthome_gateway:${gatewayPassword}@${place}`,
  };
}

/** Looks at a folder's server without starting it. Undefined if it never ran. */
export function inspectEmbedded(
  dataDir: string,
): (DatabaseUrls & { isRunning: boolean }) | undefined {
  if (!existsSync(clusterFolder(dataDir))) return undefined;
  readSecrets(dataDir); // Says so if the folder is another user's.
  const port = lastPort(dataDir);
  return port ? { ...urlsOf(dataDir, port), isRunning: !!findPostmaster(dataDir) } : undefined;
}

async function takeLease(dataDir: string, durable: boolean): Promise<pg.Client> {
  for (let tries = 1; ; tries++) {
    const { port } = await ensurePostmaster(dataDir, durable);
    try {
      const url = withDatabase(urlsOf(dataDir, port).ownerUrl, "postgres");
      const client = await connect(url, "the embedded database");
      await client.query(`select pg_advisory_lock_shared(${IN_USE})`);
      return client;
    } catch (error) {
      // The last command may have been stopping the server just as this one found it.
      if (tries === 10) throw error;
      await sleep(50 * tries);
    }
  }
}

async function ensureDatabase(client: pg.Client): Promise<void> {
  await client.query("select pg_advisory_lock(hashtext('hosthome.create'))");
  const { rowCount } = await client.query("select from pg_database where datname = $1", [DATABASE]);
  if (rowCount === 0) await client.query(`create database ${DATABASE}`);
  await client.query("select pg_advisory_unlock(hashtext('hosthome.create'))");
}

/** Creates, starts or joins the server of a data folder, and keeps it running until released. */
export async function openEmbedded(
  dataDir: string,
  { durable = true, onRestart }: EmbeddedOptions = {},
): Promise<EmbeddedServer> {
  await ensureCluster(dataDir, durable);
  readSecrets(dataDir); // Fails before anything is started if the folder is another user's.
  let lease = await takeLease(dataDir, durable);
  const { port } = lease;
  let renewal = Promise.resolve();

  async function renew(): Promise<void> {
    lease = await takeLease(dataDir, durable);
    lease.once("end", onLeaseLost);
    if (lease.port !== port) throw new Error(`its port, ${port}, was taken meanwhile`);
  }
  function onLeaseLost(): void {
    renewal = renew().then(() => onRestart?.(), onRestart ?? (() => {}));
  }
  lease.once("end", onLeaseLost);
  await ensureDatabase(lease);

  return {
    ...urlsOf(dataDir, port),
    async release() {
      await renewal;
      lease.off("end", onLeaseLost);
      const isLast = await lease
        .query(
          `select pg_advisory_unlock_shared(${IN_USE}), pg_try_advisory_lock(${IN_USE}) as last`,
        )
        .then(
          ({ rows }) => rows[0].last,
          () => false, // The server is already gone.
        );
      if (isLast) await stopPostmaster(dataDir);
      await lease.end();
    },
  };
}
