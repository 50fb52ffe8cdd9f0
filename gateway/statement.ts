// Nearly all of the gateway's work is one statement as one caller. This sends the caller's
// settings and that statement as one message: Postgres runs them in one implicit transaction,
// and answers only once it has committed. It replaces four round trips.
import { hash } from "node:crypto";
import pg from "pg";
import type { PgClientQuery } from "postgraphile/@dataplan/pg";
import { requestContext } from "./context.ts";
import { limits } from "./limits.ts";
import { replicated } from "./outage.ts";

export const TOKEN_SETTING = "hosthome.token";

/** Every setting ends with the transaction, so nothing is left on a pooled connection. */
export const SET_UP = `select set_config('${TOKEN_SETTING}', $1, true),
  set_config('hosthome.address', $2, true),
  set_config('statement_timeout', '${limits.statementSeconds}s', true),
  set_config('jit', 'off', true)`;
const SET_UP_NAME = "set_up";

/** The values of `SET_UP`. SQL limits referrals by the client's address. */
export const callerValues = (token?: string): string[] => [
  token ?? "",
  requestContext.getStore()?.address ?? "",
];

/** A connection that has prepared more than this is replaced, to bound the server's memory. */
const MAX_PREPARED = 200;

/** The parts of pg's Query that its own types leave out. test/structure/internals.test.ts checks them. */
interface QueryInternals {
  prepare(connection: pg.Connection): void;
  handleDataRow(message: unknown): void;
  handleCommandComplete(message: unknown, connection: pg.Connection): void;
}
type Done = (error: Error | null, result: pg.QueryResult) => void;
const Query = pg.Query as unknown as new (config: object, done: Done) => pg.Query & QueryInternals;

class CallerQuery extends Query {
  isSetUp = false;
  caller: string[];
  isPrepared: boolean;

  constructor(config: pg.QueryConfig, caller: string[], done: Done) {
    super({ ...config, queryMode: "extended" }, done);
    this.caller = caller;
    this.isPrepared = config.name !== undefined;
  }

  override prepare(connection: pg.Connection): void {
    if (!this.isPrepared) connection.parse({ name: "", text: SET_UP, types: [] }, true);
    connection.bind({ statement: this.isPrepared ? SET_UP_NAME : "", values: this.caller }, true);
    connection.execute({}, true);
    super.prepare(connection);
  }

  override handleDataRow(message: unknown): void {
    if (this.isSetUp) super.handleDataRow(message);
  }

  override handleCommandComplete(message: unknown, connection: pg.Connection): void {
    if (this.isSetUp) super.handleCommandComplete(message, connection);
    this.isSetUp = true;
  }
}

/** The names of each connection's prepared statements, by text. Null where it cannot have any. */
const preparedOn = new WeakMap<pg.PoolClient, Map<string, string> | null>();

/** A pooler gives out a process id of its own, and may hand the next statement to another server process. */
async function startPreparing(client: pg.PoolClient): Promise<void> {
  const { rows } = await client.query("select pg_backend_pid() as pid");
  // `processID` is not in pg's types either, and has the same test.
  const isDirect = rows[0].pid === (client as unknown as { processID: number }).processID;
  if (isDirect) await client.query({ name: SET_UP_NAME, text: SET_UP, values: ["", ""] });
  preparedOn.set(client, isDirect ? new Map() : null);
}

function nameOf(client: pg.PoolClient, text: string): string | undefined {
  const names = preparedOn.get(client);
  if (names?.has(text) === false) names.set(text, hash("sha256", text, "base64url"));
  return names?.get(text);
}

/** Runs one statement in a transaction of its own, as the holder of the token. */
export async function runStatement(
  pool: pg.Pool,
  token: string | undefined,
  { text, values, arrayMode }: PgClientQuery,
): Promise<pg.QueryResult> {
  const client = await pool.connect();
  try {
    if (!preparedOn.has(client)) await startPreparing(client);
    const name = nameOf(client, text);
    const config = { name, text, values, rowMode: arrayMode ? "array" : undefined };
    const run = (): Promise<pg.QueryResult> =>
      new Promise((resolve, reject) => {
        const done: Done = (error, result) => (error ? reject(error) : resolve(result));
        client.query(new CallerQuery(config, callerValues(token), done));
      });
    return await replicated(client, run);
  } finally {
    client.release((preparedOn.get(client)?.size ?? 0) > MAX_PREPARED);
  }
}
