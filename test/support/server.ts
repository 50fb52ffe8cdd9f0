// The one Postgres of a test run: a throwaway embedded server, or TEST_DATABASE_URL, whose login
// must be able to create databases and roles. Every name starts with the run's own prefix.
import { randomBytes } from "node:crypto";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { withClient, withDatabase, withLogin } from "../../cli/database/connect.ts";
import { findPostmaster } from "../../cli/database/embedded/postmaster.ts";
import { openEmbedded } from "../../cli/database/embedded/server.ts";
import { migrate } from "../../cli/database/migrate.ts";

async function startThrowawayServer() {
  const folder = mkdtempSync(join(tmpdir(), "hosthome-test-"));
  chmodSync(folder, 0o711);
  // Jest skips its teardown when it is interrupted or its setup fails.
  process.once("exit", () => {
    const running = findPostmaster(folder);
    if (running) process.kill(running.pid, "SIGQUIT");
    while (findPostmaster(folder)); // An exit handler cannot await, and this takes milliseconds.
    rmSync(folder, { recursive: true, force: true });
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit(1));
  const { ownerUrl, release } = await openEmbedded(folder, { durable: false });
  return { url: ownerUrl, stop: release };
}

function borrowServer(url: string, prefix: string) {
  const stop = () =>
    withClient(url, async (client) => {
      const { rows } = await client.query(
        `select format('drop database %I with (force)', datname) as command
         from pg_database where starts_with(datname, $1)
         union all
         select format('drop role %I', rolname) from pg_roles where starts_with(rolname, $1)`,
        [prefix],
      );
      for (const { command } of rows) await client.query(command);
    });
  return { url, stop };
}

/** Migrates a template database once, and tells the test files where it is. Returns the cleanup. */
export async function startTestServer() {
  const prefix = `hosthome_test_${randomBytes(4).toString("hex")}`;
  const external = process.env.TEST_DATABASE_URL;
  const { url, stop } = external ? borrowServer(external, prefix) : await startThrowawayServer();
  const gatewayUrl = withLogin(url, `${prefix}_gateway`, randomBytes(16).toString("hex"));
  try {
    await withClient(url, async (client) => {
      await client.query(`create database ${prefix}_template`);
      await migrate(withDatabase(url, `${prefix}_template`), { gatewayUrl });
      // SQL tests say `set role hosthome_api`, which an owner who is no superuser must be allowed.
      await client.query("grant hosthome_api to current_user");
    });
  } catch (error) {
    await stop();
    throw error;
  }
  process.env.HOSTHOME_TEST_SERVER = JSON.stringify({ url, gatewayUrl, prefix });
  return stop;
}
