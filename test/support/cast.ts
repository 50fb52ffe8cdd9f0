// The made-up people of test/sql/support/, for jest tests that talk SQL as the gateway's login.
import pg from "pg";
import { inTransaction, withClient } from "../../cli/database/connect.ts";
import { useTestDatabase } from "./database.ts";
import { installHelpers } from "./pgtap.ts";

/** A database with the SQL helpers, in which `setup` has run as the owner. */
export function useCast(setup = "select test.cast()") {
  const database = useTestDatabase();
  const clients = [];
  beforeAll(() =>
    withClient(database.ownerUrl, async (client) => {
      await inTransaction(client, () => installHelpers(client));
      await inTransaction(client, () => client.query(setup));
    }),
  );
  afterEach(() => Promise.all(clients.splice(0).map((client) => client.end())));

  /** The first cell of a query, run as the owner. */
  const value = async (text, values = []) =>
    (await database.owner.query({ text, values, rowMode: "array" })).rows[0]?.[0];

  /** A connection, by default of the gateway's login, closed after the test. */
  async function connect(url = database.gatewayUrl) {
    const client = new pg.Client(url);
    clients.push(client);
    await client.connect();
    return client;
  }

  /** Opens a transaction as the person and leaves it open. */
  async function begin(client, handle) {
    await client.query("begin");
    await client.query("select set_config('hosthome.token', test.token($1), true)", [handle]);
    return client;
  }

  /** "OK", or the catalogue's code for the failure. Any other error is thrown. */
  const outcome = (query) =>
    query.then(
      () => "OK",
      async (error) =>
        (await value("select code from app_hidden.error_codes where state = $1", [error.code])) ??
        Promise.reject(error),
    );

  /** Runs `first`, lets `second` run into its lock, then commits both. Each is [handle, sql]. */
  async function race(first, second) {
    const [a, b] = [
      await begin(await connect(), first[0]),
      await begin(await connect(), second[0]),
    ];
    const firstOutcome = await outcome(a.query(first[1]));
    let finished = false;
    const secondOutcome = outcome(b.query(second[1])).finally(() => (finished = true));
    secondOutcome.catch(() => {}); // It is awaited below.
    while (!(await value("select cardinality(pg_blocking_pids($1)) > 0", [b.processID]))) {
      if (finished) throw new Error("The second call did not wait for the first.");
    }
    await a.query("commit");
    const outcomes = [firstOutcome, await secondOutcome];
    await b.query("commit");
    return outcomes;
  }

  return { database, value, connect, begin, outcome, race };
}
