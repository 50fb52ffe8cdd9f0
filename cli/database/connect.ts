import pg from "pg";
import { errorMessage, UserError } from "../../formats/errors.ts";
import { tlsAdvice } from "./tls.ts";

/** Reading the URL reads the certificate files that it names. */
function makeClient(url: string, setting: string): pg.Client {
  try {
    return new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  } catch (error) {
    throw new UserError(`Cannot use ${setting}: ${errorMessage(error)}.`, { cause: error });
  }
}

/** Opens one connection. A failure names the setting that the URL came from, never its password. */
export async function connect(url: string, setting = "DATABASE_URL"): Promise<pg.Client> {
  const client = makeClient(url, setting);
  // A lost connection fails the next query; unheard, this event would end the process instead.
  client.on("error", () => {});
  try {
    await client.connect();
    return client;
  } catch (error) {
    const place = `${client.host}:${client.port}/${client.database}`;
    const reason = `${errorMessage(error)}.${tlsAdvice(error)}`;
    throw new UserError(`Cannot connect to ${setting} (${place}): ${reason}`, {
      cause: error,
    });
  }
}

export async function withClient<T>(
  url: string,
  work: (client: pg.Client) => Promise<T>,
  setting?: string,
): Promise<T> {
  const client = await connect(url, setting);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

export async function inTransaction<T>(client: pg.ClientBase, work: () => Promise<T>): Promise<T> {
  await client.query("begin");
  try {
    const result = await work();
    await client.query("commit");
    return result;
  } catch (error) {
    // If the connection is gone so is the transaction, and the first error says why.
    await client.query("rollback").catch(() => {});
    throw error;
  }
}

/** Runs `work` and undoes it, whether or not a transaction is open. */
export async function rehearse<T>(client: pg.ClientBase, work: () => Promise<T>): Promise<T> {
  const undo = await client.query("savepoint rehearsal").then(
    () => "rollback to rehearsal; release rehearsal",
    () => client.query("begin").then(() => "rollback"),
  );
  try {
    return await work();
  } finally {
    await client.query(undo);
  }
}

/** The same server and login, with another database. */
export function withDatabase(url: string, database: string): string {
  return Object.assign(new URL(url), { pathname: `/${database}` }).href;
}

/** The same server and database, with another login. */
export function withLogin(url: string, username: string, password: string): string {
  return Object.assign(new URL(url), { username, password }).href;
}
