import { randomBytes } from "node:crypto";
import pg from "pg";
import { withClient, withDatabase } from "../../cli/database/connect.ts";

/** Set by server.ts. Databases and roles named with `prefix` are removed after the run. */
export const testServer: { url: string; gatewayUrl: string; prefix: string } = JSON.parse(
  process.env.HOSTHOME_TEST_SERVER!,
);

export interface TestDatabase {
  ownerUrl: string;
  gatewayUrl: string;
  /** Connections as the owner, for arranging and inspecting. */
  owner: pg.Pool;
  drop(): Promise<void>;
}

/** A new database with every migration and sql/ applied, or with nothing if `empty`. */
export async function createTestDatabase({ empty = false } = {}): Promise<TestDatabase> {
  const { url, gatewayUrl, prefix } = testServer;
  const name = `${prefix}_${randomBytes(4).toString("hex")}`;
  const template = empty ? "template0" : `${prefix}_template`;
  await withClient(url, (client) => client.query(`create database ${name} template ${template}`));
  const ownerUrl = withDatabase(url, name);
  const owner = new pg.Pool({ connectionString: ownerUrl });
  owner.on("error", () => {}); // Dropping the database ends connections that are still closing.
  return {
    ownerUrl,
    gatewayUrl: withDatabase(gatewayUrl, name),
    owner,
    async drop() {
      await owner.end();
      await withClient(url, (client) => client.query(`drop database ${name} with (force)`));
    },
  };
}

/** A database for this file or `describe` block. Its fields are set before the first test. */
export function useTestDatabase(options?: { empty?: boolean }): TestDatabase {
  const database = {} as TestDatabase;
  beforeAll(async () => void Object.assign(database, await createTestDatabase(options)));
  afterAll(() => database.drop?.());
  return database;
}
