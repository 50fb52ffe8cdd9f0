import type pg from "pg";
import type { Logger } from "pino";
import type { WithPgClient } from "postgraphile/@dataplan/pg";
import {
  makePgService,
  makeWithPgClientViaPgClientAlreadyInTransaction,
} from "postgraphile/adaptors/pg";
import { loggable } from "./errors.ts";
import { FairPool } from "./fair-pool.ts";
import { requestToken } from "./http/credentials.ts";
import { limits } from "./limits.ts";
import { replicated } from "./outage.ts";
import { narrowIntrospection } from "./schema/introspection.ts";
import { callerValues, runStatement, SET_UP, TOKEN_SETTING } from "./statement.ts";

export function createPool(connectionString: string, logger: Logger, size = 10): pg.Pool {
  const pool = new FairPool({
    max: size,
    // A connection is slow until it has compiled its functions and planned its statements.
    idleTimeoutMillis: 600_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    connectionString,
    application_name: "hosthome gateway",
    connectionTimeoutMillis: limits.statementSeconds * 1000,
    pipeline: true,
  });
  // A connection lost while in use fails its query; unheard, the event would also end the process.
  pool.on("connect", (client) => client.on("error", () => {}));
  pool.on("error", (error) => logger.warn(loggable(error), "Lost an idle database connection"));
  return pool;
}

/**
 * Runs `work` in a transaction, as the holder of the token. The opening statements are not waited
 * for, so they share a round trip with the first query.
 */
export async function asCaller<T>(
  pool: pg.Pool,
  token: string | undefined,
  work: (client: pg.PoolClient) => Promise<T>,
): Promise<T> {
  const client = await pool.connect();
  const opened = Promise.all([client.query("begin"), client.query(SET_UP, callerValues(token))]);
  opened.catch(() => {}); // Awaited below, unless the work fails first.
  let isBroken = false;
  try {
    const result = await work(client);
    await opened;
    await replicated(client, () => client.query("commit"));
    return result;
  } catch (error) {
    await client.query("rollback").catch(() => (isBroken = true));
    throw error;
  } finally {
    client.release(isBroken);
  }
}

/**
 * The pool as PostGraphile sees it. Each query is a transaction as the request's caller; a plugin
 * that needs several in one calls `withTransaction`.
 */
export function createPgService(pool: pg.Pool): GraphileConfig.PgServiceConfiguration {
  const withPgClient: WithPgClient = async (settings, callback) => {
    const token = settings?.[TOKEN_SETTING]?.toString();
    return callback({
      query: (query) =>
        runStatement(pool, token, { ...query, text: narrowIntrospection(query.text) }),
      withTransaction: (work) =>
        asCaller(pool, token, (client) =>
          makeWithPgClientViaPgClientAlreadyInTransaction(client, true)(null, work),
        ),
    });
  };
  const service = makePgService({
    pool,
    schemas: ["app_public"],
    pubsub: false,
    pgSettings: ({ node }) => ({ [TOKEN_SETTING]: node && requestToken(node.req) }),
  });
  // test/structure/internals.test.ts checks that PostGraphile still takes its clients from here.
  const adaptor = { ...service.adaptor, createWithPgClient: () => withPgClient };
  // The stock type promises a `rawClient`, which exists here only inside `withTransaction`.
  return { ...service, adaptor: adaptor as unknown as typeof service.adaptor };
}
